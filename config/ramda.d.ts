// `@types/ramda` describes the files of `ramda/es` as CommonJS, so their default imports get the
// wrong type. tsconfig.base.json leads those imports here. Each function in use needs its entry.
declare module 'ramda/es/ascend' {
  export { ascend as default } from 'ramda';
}
declare module 'ramda/es/countBy' {
  export { countBy as default } from 'ramda';
}
declare module 'ramda/es/mergeWith' {
  export { mergeWith as default } from 'ramda';
}
declare module 'ramda/es/sortBy' {
  export { sortBy as default } from 'ramda';
}
declare module 'ramda/es/sortWith' {
  export { sortWith as default } from 'ramda';
}
declare module 'ramda/es/splitEvery' {
  export { splitEvery as default } from 'ramda';
}
declare module 'ramda/es/uniqBy' {
  export { uniqBy as default } from 'ramda';
}
declare module 'ramda/es/once' {
  export { once as default } from 'ramda';
}
