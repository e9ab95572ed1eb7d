/** What a check returns when its input gives it nothing to check. That is neither a pass nor a failure. */
export class LeftOut {
  constructor(reason) {
    this.reason = reason;
  }
}
