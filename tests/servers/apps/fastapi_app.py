"""FastAPI as its tutorial uses it: `/books/` but `/books/1`, and `skip` and `limit` with no total."""
import os
from typing import Optional

import uvicorn
from fastapi import Body, FastAPI, HTTPException
from pydantic import BaseModel, constr

app = FastAPI(title="Library")
tables = {"authors": {}, "books": {}, "tags": {}}


class Author(BaseModel):
    id: int
    name: str


class BookInput(BaseModel):
    title: constr(min_length=1)
    year: Optional[int] = None
    author_id: Optional[int] = None


class BookPatch(BookInput):
    title: Optional[constr(min_length=1)] = None


class Book(BookInput):
    id: int


class TagPatch(BaseModel):
    label: str


class Tag(TagPatch):
    code: str


def find(table, key):
    if key not in tables[table]:
        raise HTTPException(404, "Not found")
    return tables[table][key]


def page(table, skip, limit, **filters):
    def matches(row):
        return all(value is None or row[name] == value for name, value in filters.items())

    return list(filter(matches, tables[table].values()))[skip : skip + limit]


@app.get("/authors/", response_model=list[Author])
def list_authors(skip: int = 0, limit: int = 100):
    return page("authors", skip, limit)


@app.get("/authors/{author_id}", response_model=Author)
def read_author(author_id: int):
    return find("authors", author_id)


@app.get("/books/", response_model=list[Book])
def list_books(skip: int = 0, limit: int = 100, title: Optional[str] = None, author_id: Optional[int] = None):
    return page("books", skip, limit, title=title, author_id=author_id)


@app.post("/books/", response_model=Book)
def create_book(book: BookInput):
    book_id = max(tables["books"], default=0) + 1
    tables["books"][book_id] = {"id": book_id, **book.dict()}
    return find("books", book_id)


@app.get("/books/{book_id}", response_model=Book)
def read_book(book_id: int):
    return find("books", book_id)


@app.put("/books/{book_id}", response_model=Book)
def replace_book(book_id: int, book: BookInput):
    find("books", book_id).update(book.dict())
    return find("books", book_id)


@app.patch("/books/{book_id}", response_model=Book)
def update_book(book_id: int, book: BookPatch):
    find("books", book_id).update(book.dict(exclude_unset=True))
    return find("books", book_id)


@app.delete("/books/{book_id}", status_code=204)
def delete_book(book_id: int):
    del tables["books"][find("books", book_id)["id"]]


@app.get("/tags/", response_model=list[Tag])
def list_tags(skip: int = 0, limit: int = 100):
    return page("tags", skip, limit)


@app.post("/tags/", response_model=Tag)
def create_tag(tag: Tag):
    return tables["tags"].setdefault(tag.code, tag.dict())


@app.get("/tags/{code:path}", response_model=Tag)
def read_tag(code: str):
    return find("tags", code)


@app.patch("/tags/{code:path}", response_model=Tag)
def update_tag(code: str, tag: TagPatch):
    find("tags", code).update(tag.dict())
    return find("tags", code)


@app.delete("/tags/{code:path}", status_code=204)
def delete_tag(code: str):
    del tables["tags"][find("tags", code)["code"]]


@app.get("/_data", include_in_schema=False)
def read_data():
    return {name: list(rows.values()) for name, rows in tables.items()}


@app.put("/_data", include_in_schema=False)
def replace_data(data: dict = Body(...)):
    for name in tables:
        tables[name] = {row.get("id", row.get("code")): row for row in data[name]}


uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), log_level="warning")
