/** What each field is for, by its name. */
export type Fields = Readonly<Record<string, string>>;

/**
 * By the name of an object in the tables. One without a name is listed under its owner's name, a
 * slash, and the field that holds it. An entry has the fields of all versions.
 */
export type Purposes = Readonly<Record<string, Fields>>;
