/** Without parameters and case. */
export const essenceOf = (mediaType: string): string =>
  mediaType.split(';')[0].trim().toLowerCase();

/** RFC 9110 §8.3.1: case and spaces do not count. Nor does a charset, which a client reads from the message. */
export const normalised = (mediaType: string): string =>
  mediaType
    .toLowerCase()
    .split(';')
    .map((part) => part.replace(/[\s"]/g, ''))
    .filter((part) => part !== '' && !part.startsWith('charset='))
    .join(';');

/** How closely a media type or a range matches another: from 4 for the same to 0 for not at all. */
export function closenessOf(range: string, mediaType: string): number {
  const [own, other] = [normalised(range), normalised(mediaType)];
  const ranges = ['*/*', `${other.split('/')[0]}/*`, essenceOf(other), other];
  return ranges.lastIndexOf(own) + 1;
}

export const isForm = (mediaType: string): boolean =>
  /^(?:application\/x-www-form-urlencoded|multipart\/.*)$/.test(essenceOf(mediaType));
