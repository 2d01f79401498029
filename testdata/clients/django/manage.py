import sys

import django
from django.conf import settings
from django.core.management import execute_from_command_line

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["testserver"],
    ROOT_URLCONF="shop.urls",
    LOCALE_PATHS=["locale"],
    MIDDLEWARE=["django.middleware.locale.LocaleMiddleware"],
    TEMPLATES=[
        {"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": ["shop/templates"]}
    ],
)

if sys.argv[1] == "fetch":
    from django.test import Client

    django.setup()
    print(Client().get("/", HTTP_ACCEPT_LANGUAGE="de").content.decode().strip())
else:
    execute_from_command_line()
