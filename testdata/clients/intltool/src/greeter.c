#include <stdio.h>

int main(void) {
  /* TRANSLATORS: a greeting */
  puts(_("Hello, world!"));
  puts(_("Goodbye"));
}
