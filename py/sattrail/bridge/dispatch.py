"""From a request to the function that it names, and from its result or error to the reply."""

import json
from collections.abc import Generator
from importlib import import_module
from itertools import count
from typing import Any

from sattrail.errors import HeuristicError, InputError, SettingsError, describe_fault

_streams: dict[int, Generator[object, None, None]] = {}
_stream_ids = count(1)


def handle(request: str, data: bytes | None = None) -> str:
    try:
        message = json.loads(request)
        params = message.get("params") or {}
        if data is not None:
            params["data"] = data
        return _encode({"result": _dispatch(message["method"], params)})
    except Exception as error:
        return _encode({"error": _describe(error)})


def _dispatch(method: str, params: dict[str, Any]) -> object:
    if method == "next":
        return _next(params["stream"])
    if method == "close":
        if stream := _streams.pop(params["stream"], None):
            stream.close()
        return None
    topic, _, name = method.partition(".")
    module = import_module(f"{__package__}.{topic}")
    if name not in module.__all__:
        raise LookupError(f"no method {method}")
    result = getattr(module, name)(**params)
    if not isinstance(result, Generator):
        return result
    stream_id = next(_stream_ids)
    _streams[stream_id] = result
    return {"stream": stream_id}


def _next(stream_id: int) -> dict[str, object]:
    # Taken out while it works, so that a stream that ends or fails is not kept.
    stream = _streams.pop(stream_id)
    for value in stream:
        _streams[stream_id] = stream
        return {"value": value}
    return {"done": True}


def _describe(error: Exception) -> dict[str, object]:
    if isinstance(error, InputError):
        place = {"line": error.line, "column": error.column, "length": error.length}
        return {"kind": "input", "message": error.cause, **place}
    if isinstance(error, HeuristicError):
        return {"kind": "heuristic", "message": str(error), "line": error.line}
    if isinstance(error, SettingsError):
        return {"kind": "settings", "message": str(error)}
    if isinstance(error, MemoryError):
        _streams.clear()
        return {"kind": "memory", "message": "Python ran out of memory."}
    return {"kind": "internal", "message": describe_fault(error)}


def _encode(reply: object) -> str:
    return json.dumps(reply, separators=(",", ":"), check_circular=False)
