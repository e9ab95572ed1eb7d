// This file is CommonJS so that bundlers take that build of tinyglobby. The other needs
// `import.meta.url`, which a CommonJS bundle does not have.
export { escapePath, glob } from 'tinyglobby';
