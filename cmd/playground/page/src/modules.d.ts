// What build.js makes of these imports.
declare module "*.java" {
  const text: string;
  export default text;
}
declare module "*.l" {
  const text: string;
  export default text;
}
declare module "*.flex" {
  const text: string;
  export default text;
}
declare module "go-support";
