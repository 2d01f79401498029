const label = gettext("Remove");
const count = (n) => interpolate(ngettext("%s item", "%s items", n), [n]);
