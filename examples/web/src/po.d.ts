declare module "*.po" {
  const catalog: import("@msgkit/gettext/runtime").JsonCatalog;
  export default catalog;
}
