AC_INIT([greeter], [1.0])
GETTEXT_PACKAGE=greeter
