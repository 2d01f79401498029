#include <libintl.h>
#include <locale.h>
#include <stdio.h>

#define _(text) gettext(text)

int main(void) {
  setlocale(LC_ALL, "");
  bindtextdomain("greeter", LOCALEDIR);
  textdomain("greeter");
  /* The first thing that the user sees. */
  puts(_("Hello, world!"));
  printf(ngettext("%d file", "%d files", 2), 2);
  return 0;
}
