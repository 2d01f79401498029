i18n.gettext('greeter', preset: 'glib')
