// An import that starts with `inline:` is that file and all that it imports, as one string: see scripts/inline.mjs.
declare module "inline:*" {
  const text: string;
  export default text;
}
