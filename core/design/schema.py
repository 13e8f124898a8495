"""The design format as a JSON Schema, with the keys of every installed book."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core.core_schema import NullableSchema

from hullbook.core.engine.book import Book


class _ForToml(GenerateJsonSchema):
    """TOML has no null: an optional key is simply left out."""

    def nullable_schema(self, schema: NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def _inlined(node: Any, definitions: dict[str, Any]) -> Any:
    """Books may call their models alike, so nothing is left to refer to by name."""
    if isinstance(node, list):
        return [_inlined(each, definitions) for each in node]
    if not isinstance(node, dict):
        return node
    own = {key: _inlined(value, definitions) for key, value in node.items() if key != "$ref" and value is not None}
    return _inlined(definitions[node["$ref"].rpartition("/")[2]], definitions) | own if "$ref" in node else own


def _schema_of(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema(schema_generator=_ForToml)
    definitions = schema.pop("$defs", {})
    inlined: dict[str, Any] = _inlined(schema, definitions)
    return inlined


def _by_book(models: dict[str, type[BaseModel]]) -> dict[str, Any]:
    tables = {book: _schema_of(model) for book, model in models.items()}
    return {"type": "object", "properties": tables, "additionalProperties": False}


def json_schema(books: Iterable[Book]) -> dict[str, Any]:
    from hullbook.core.design.whole import WholeDesign

    books, schema = list(books), _schema_of(WholeDesign)
    keys = schema["properties"]
    keys["rulebooks"]["items"]["enum"] = [book.id for book in books]
    keys["rules"] = _by_book({book.id: book.settings for book in books})
    for table in (each.get("items", each) for each in keys.values()):
        if "inputs" in table.get("properties", ()):
            models = {
                book.id: model
                for book in books
                for part, model in book.inputs.items()
                if part.__name__ == table["title"]
            }
            table["properties"]["inputs"] = _by_book({**models})
    # A material is named by its table, and a grade gives its kind.
    material = keys["materials"]["additionalProperties"]
    del material["properties"]["name"], material["required"]
    material["anyOf"] = [{"required": ["kind"]}, {"required": ["grade"]}]
    title = {
        "$schema": _ForToml.schema_dialect,
        "title": "Hullbook design",
        "description": "One revision of one series.",
    }
    return {**title, **{key: value for key, value in schema.items() if key not in title}}
