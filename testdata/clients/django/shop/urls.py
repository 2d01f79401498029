from django.shortcuts import render
from django.urls import path
from django.utils.translation import ngettext, pgettext


def basket(request):
    # Translators: the size of the basket.
    size = ngettext("%(count)d item", "%(count)d items", 3) % {"count": 3}
    return render(request, "basket.html", {"size": size, "action": pgettext("verb", "Order")})


urlpatterns = [path("", basket)]
