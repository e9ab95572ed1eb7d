// picomatch has no types of its own.
declare module 'picomatch' {
  export default function picomatch(
    glob: string,
    options: { dot: boolean; nonegate: boolean; windows: boolean },
  ): (path: string) => boolean;
}
