cmake_minimum_required(VERSION 3.20)
project(sample NONE)
find_package(Gettext 0.19 REQUIRED)
gettext_create_translations(app.pot ALL de.po)
