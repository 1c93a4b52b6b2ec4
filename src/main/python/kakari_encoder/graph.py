"""Builds ONNX graphs whose weights are bytes.

The graphs are written out here because ONNX Runtime's own quantiser takes one scale for a whole
batch, which makes a sentence's scores depend on its neighbours. Here each row has its own scale.
"""

from itertools import count
from typing import Any

import numpy as np
import torch
from onnx import GraphProto, NodeProto, TensorProto, ValueInfoProto, helper, numpy_helper
from torch import Tensor, nn

_OPSET = 20
_IR_VERSION = 9

_LARGEST_FACTOR = 63
"""With larger weights, the sum of two products of bytes overflows on processors without VNNI."""


class Graph:
    """Each method adds nodes, and returns the name of their result."""

    def __init__(self, prefix: str = "v") -> None:
        self._names = (f"{prefix}{number}" for number in count())
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []
        self._inputs: list[ValueInfoProto] = []

    def matrix_input(self, name: str) -> str:
        self._inputs.append(helper.make_tensor_value_info(name, TensorProto.FLOAT, [None, None]))
        return name

    def list_input(self, name: str) -> str:
        self._inputs.append(helper.make_tensor_value_info(name, TensorProto.INT64, [None]))
        return name

    def op(self, kind: str, *inputs: str, **attributes: Any) -> str:
        return self.ops(kind, 1, *inputs, **attributes)[0]

    def ops(self, kind: str, outputs: int, *inputs: str, **attributes: Any) -> list[str]:
        names = [next(self._names) for _ in range(outputs)]
        self._nodes.append(helper.make_node(kind, inputs, names, **attributes))
        return names

    def constant(self, value: Tensor | float | list[int]) -> str:
        name = next(self._names)
        array = np.asarray(torch.as_tensor(value).detach().numpy())
        self._constants.append(numpy_helper.from_array(array, name))
        return name

    def floats(self, value: str) -> str:
        return self.op("Cast", value, to=TensorProto.FLOAT)

    def column(self, value: str) -> str:
        return self.op("Unsqueeze", value, self.constant([1]))

    def weights(self, value: Tensor) -> str:
        """Stored as bytes, and made floats again when the graph is loaded."""
        whole, scales = _quantise(value, 127)
        return self.op("Mul", self.floats(self.constant(whole)), self.constant(scales))

    def embed(self, table: nn.Module, indices: str) -> str:
        whole, scales = _quantise(table.get_parameter("weight"), 127)
        rows = self.floats(self.op("Gather", self.constant(whole), indices))
        return self.op("Mul", rows, self.op("Gather", self.constant(scales), indices))

    def linear(self, layer: nn.Module, rows: str) -> str:
        """In floats."""
        weights = self.op("Transpose", self.weights(layer.get_parameter("weight")))
        product = self.op("MatMul", rows, weights)
        return self.op("Add", product, self.constant(layer.get_parameter("bias")))

    def byte_linear(self, layer: nn.Module, rows: str) -> str:
        """In bytes, which is quicker. Each row is spread over all 256 values."""
        weights, scales = _quantise(layer.get_parameter("weight"), _LARGEST_FACTOR)
        across = self.constant([1])
        least = self.op("ReduceMin", rows, across)
        raised = self.op("Sub", rows, least)
        top = self.op("Max", self.op("ReduceMax", raised, across), self.constant(1e-6))
        spread = self.op("Mul", raised, self.op("Div", self.constant(255.0), top))
        whole = self.op("QuantizeLinear", spread, self.constant(1.0))
        product = self.floats(self.op("MatMulInteger", whole, self.constant(weights.T)))
        product = self.op("Mul", self.op("Mul", product, top), self.constant(scales.T / 255))
        lowered = self.op("Mul", least, self.constant((weights * scales).sum(1)))
        biased = self.op("Add", lowered, self.constant(layer.get_parameter("bias")))
        return self.op("Add", product, biased)

    def perceptron(self, layers: nn.Sequential, rows: str) -> str:
        """Two linear layers with a GELU between them."""
        return self.linear(layers[2], self.op("Gelu", self.linear(layers[0], rows)))

    def norm(self, layer: nn.LayerNorm, rows: str) -> str:
        scale, bias = self.constant(layer.weight), self.constant(layer.bias)
        return self.op("LayerNormalization", rows, scale, bias, epsilon=layer.eps)

    def finish(self, **outputs: str) -> GraphProto:
        """Every output is a matrix of floats."""
        for name, value in outputs.items():
            self._nodes.append(helper.make_node("Identity", [value], [name]))
        results = [
            helper.make_tensor_value_info(n, TensorProto.FLOAT, [None, None]) for n in outputs
        ]
        return helper.make_graph(self._nodes, "kakari", self._inputs, results, self._constants)

    def serialise(self, **outputs: str) -> bytes:
        opsets = [helper.make_opsetid("", _OPSET)]
        model = helper.make_model(self.finish(**outputs), opset_imports=opsets)
        model.ir_version = _IR_VERSION
        return bytes(model.SerializeToString())


def _quantise(weights: Tensor, largest: int) -> tuple[Tensor, Tensor]:
    """Whole numbers, and for each row the scale that restores them."""
    scales = weights.detach().abs().amax(-1, keepdim=True).clamp(min=1e-9) / largest
    return (weights.detach() / scales).round().to(torch.int8), scales
