"""From a kernel's text to a function that can be called. Only this module imports llvmlite."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from threading import Lock

import llvmlite.binding as llvm

from ruletrace.graph.cache.store import Shelf, hashed

_SIGNATURE = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 3, *[ctypes.c_int64] * 3)
_MOST_REMEMBERED = 64
_lock = Lock()


@dataclass(frozen=True)
class Linked:
    """The code lives for as long as its engine does."""

    function: Callable[..., None]
    address: int
    engine: object


@cache
def _processor() -> tuple[str, str, str]:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        features = ""
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def floats_in_a_register() -> int:
    """Narrower registers than AVX's are used in pairs."""
    return 8 if "+avx512f" in _processor()[2].split(",") else 4


def is_fusing() -> bool:
    """Whether the processor can multiply and add with one rounding."""
    triple, _, features = _processor()
    return "+fma" in features.split(",") or triple.startswith(("aarch64", "arm64"))


def _target() -> llvm.TargetMachine:
    triple, name, features = _processor()
    return llvm.Target.from_triple(triple).create_target_machine(name, features, opt=1, jit=True)


def machine_code(text: str) -> bytes:
    target, module = _target(), llvm.parse_assembly(text)
    module.triple, module.data_layout = _processor()[0], str(target.target_data)
    module.verify()
    passes = llvm.create_new_module_pass_manager()
    passes.add_sroa_pass()
    passes.add_aggressive_dce_pass()
    passes.run(module, llvm.create_pass_builder(target, llvm.create_pipeline_tuning_options(0)))
    made: bytes = target.emit_object(module)
    return made


@lru_cache(maxsize=_MOST_REMEMBERED)
def linked(text: str, shelf: Shelf | None) -> Linked:
    with _lock:
        key = hashed(text, _processor(), llvm.llvm_version_info)
        if not isinstance(made := shelf and shelf.get(key), bytes):
            made = machine_code(text)
            if shelf:
                shelf.put([(key, made)])
        engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target())
        engine.add_object_file(llvm.ObjectFileRef.from_data(made))
        engine.finalize_object()
        address = engine.get_function_address("kernel")
        return Linked(_SIGNATURE(address), address, engine)
