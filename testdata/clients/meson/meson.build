project('greeter', 'c', version: '1.0')
i18n = import('i18n')
localedir = get_option('prefix') / get_option('localedir')
executable('greeter', 'greeter.c', c_args: '-DLOCALEDIR="@0@"'.format(localedir), install: true)
i18n.merge_file(
  input: 'greeter.desktop.in', output: 'greeter.desktop', type: 'desktop',
  po_dir: 'po', install: true, install_dir: get_option('datadir'),
)
i18n.merge_file(
  input: 'greeter.metainfo.xml.in', output: 'greeter.metainfo.xml',
  po_dir: 'po', install: true, install_dir: get_option('datadir'),
)
subdir('po')
