// The part of picomatch that overrides use.
declare module 'picomatch' {
  export default function picomatch(glob: string, options: object): (path: string) => boolean;
}
