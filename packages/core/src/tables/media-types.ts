/** Whether a media type ends in `+json`, in `+yaml`, or in neither. */
export type MediaTypeFormat = 'generic' | 'json' | 'yaml';

const formatOf = (mediaType: string) => /[+/](json|yaml)(?:;|$)/.exec(mediaType)?.[1] ?? 'generic';
const versionOf = (mediaType: string) => /;version=(.*)$/.exec(mediaType)?.[1];
const baseOf = (mediaType: string) => mediaType.replace(/[+;].*/, '');

/** The media types of a format or specification, oldest version first. */
export class MediaTypes extends Array<string> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  get unknownMediaType(): string {
    return 'application/octet-stream';
  }

  filterByFormat(format: MediaTypeFormat = 'generic'): string[] {
    return this.filter((mediaType) => formatOf(mediaType) === format);
  }

  /** Without a version, the latest. */
  findBy(version?: string, format: MediaTypeFormat = 'generic'): string {
    if (version === undefined) return this.latest(format);
    return (
      this.filterByFormat(format).find((type) => versionOf(type) === version) ??
      this.unknownMediaType
    );
  }

  latest(format: MediaTypeFormat = 'generic'): string {
    const inFormat = this.filterByFormat(format);
    const preferred = inFormat.filter(
      (type) => !versionOf(type) || baseOf(type) === baseOf(inFormat[0]),
    );
    return (
      preferred.at(-1) ?? (format === 'generic' ? this.at(-1) : undefined) ?? this.unknownMediaType
    );
  }
}
