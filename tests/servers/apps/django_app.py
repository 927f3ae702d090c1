"""Django REST framework's model view sets, with page numbers and django-filter."""
import os
from wsgiref.simple_server import make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 3,
    },
)
django.setup()

# These read the settings as they load.
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from rest_framework import decorators, response, routers, serializers, viewsets


class Model(models.Model):
    class Meta:
        abstract = True
        app_label = "library"
        ordering = ["pk"]


class Author(Model):
    name = models.TextField()


class Book(Model):
    title = models.TextField()
    year = models.IntegerField(null=True)
    author = models.ForeignKey(Author, null=True, on_delete=models.SET_NULL)


class Tag(Model):
    code = models.TextField(primary_key=True)
    label = models.TextField()


TABLES = {"authors": Author, "books": Book, "tags": Tag}


def view_set(table):
    class Serializer(serializers.ModelSerializer):
        class Meta:
            model = table
            fields = "__all__"

    class ViewSet(viewsets.ModelViewSet):
        queryset = table.objects.all()
        serializer_class = Serializer
        filterset_fields = {field.name: ["exact", "in"] for field in table._meta.fields}
        lookup_value_regex = ".+"

    return ViewSet


@decorators.api_view(["GET", "PUT"])
def data(request):
    if request.method == "PUT":
        Book.objects.all().delete()
        for name, table in TABLES.items():
            table.objects.all().delete()
            table.objects.bulk_create(table(**row) for row in request.data[name])
    return response.Response({name: list(table.objects.values()) for name, table in TABLES.items()})


router = routers.SimpleRouter()
with connection.schema_editor() as editor:
    for name, table in TABLES.items():
        editor.create_model(table)
        router.register(name, view_set(table))

urlpatterns = [path("_data", data), *router.urls]
make_server("127.0.0.1", int(os.environ["PORT"]), get_wsgi_application()).serve_forever()
