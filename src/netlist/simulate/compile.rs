//! A program as a WebAssembly module.
//!
//! The module imports `host.memory`, and exports `run(words, from, to)`, which does what
//! [`Program::interpret`] does up to [`Stage::NextState`], but keeps in memory only the outputs and
//! what later code needs.

use super::program::{Program, Stage};
use crate::circuit::{Gate, Signal};
use alloc::{vec, vec::Vec};
use core::ops::Range;
use wasm_encoder::{
    BlockType, CodeSection, ExportKind, ExportSection, Function, FunctionSection, ImportSection,
    InstructionSink, MemArg, MemoryType, Module, TypeSection, ValType,
};

/// The gates in one function. Engines allocate registers for a whole function, at more than linear
/// cost.
const CHUNK: usize = 1000;

fn word(index: usize) -> MemArg {
    MemArg {
        offset: 8 * index as u64,
        align: 3,
        target: Default::default(),
        ordering: None,
    }
}

impl Program {
    pub fn compile(&self) -> Vec<u8> {
        let stages = [
            self.between(Stage::Sources, Stage::Outputs),
            self.between(Stage::Outputs, Stage::NextState),
        ];
        let chunks = stages.clone().map(|stage| {
            Vec::from_iter(
                stage
                    .clone()
                    .step_by(CHUNK)
                    .map(|at| at..stage.end.min(at + CHUNK)),
            )
        });
        let mut is_stored = vec![false; self.gates.len()];
        for chunk in chunks.iter().flatten() {
            let operands = self.gates[chunk.clone()].iter().flat_map(Gate::operands);
            for operand in operands.filter(|operand| operand.index() < chunk.start) {
                is_stored[operand.index()] = true;
            }
        }
        for root in self.outputs.iter().chain(&self.next) {
            is_stored[root.index()] = true;
        }
        let [outputs, mut next] = chunks.map(|chunks| {
            Vec::from_iter(
                chunks
                    .into_iter()
                    .map(|chunk| self.chunk(chunk, &is_stored)),
            )
        });
        next.extend(
            (self.gates.len()..)
                .step_by(CHUNK)
                .zip(self.next.chunks(CHUNK))
                .map(|(first, roots)| copies(first, roots)),
        );

        let mut run = Function::new([]);
        let sink = &mut run.instructions();
        // `run` is function 0, and the chunks follow it.
        let first_next = 1 + outputs.len() as u32;
        // The outputs are due if `from` is the first stage, and the next state if `to` is that one.
        sink.local_get(1).i32_eqz().if_(BlockType::Empty);
        for function in 1..first_next {
            sink.local_get(0).call(function);
        }
        sink.end();
        sink.local_get(2).i32_const(Stage::NextState as i32);
        sink.i32_eq().if_(BlockType::Empty);
        for function in first_next..first_next + next.len() as u32 {
            sink.local_get(0).call(function);
        }
        sink.end().end();
        module(&run, &[outputs, next].concat())
    }

    fn chunk(&self, range: Range<usize>, is_stored: &[bool]) -> Function {
        let mut function = Function::new([(range.len() as u32, ValType::I64)]);
        let mut chunk = Chunk {
            sink: function.instructions(),
            start: range.start,
            is_inverted: Vec::new(),
        };
        for at in range {
            chunk.gate(self.gates[at]);
            if is_stored[at] {
                chunk.store(at, Signal::to(at));
            }
        }
        chunk.sink.end();
        function
    }
}

fn copies(first: usize, roots: &[Signal]) -> Function {
    let mut function = Function::new([]);
    let mut chunk = Chunk {
        sink: function.instructions(),
        start: usize::MAX,
        is_inverted: Vec::new(),
    };
    for (at, &root) in (first..).zip(roots) {
        chunk.store(at, root);
    }
    chunk.sink.end();
    function
}

fn module(run: &Function, parts: &[Function]) -> Vec<u8> {
    let mut types = TypeSection::new();
    types.ty().function([ValType::I32; 3], []);
    types.ty().function([ValType::I32], []);
    let mut imports = ImportSection::new();
    imports.import(
        "host",
        "memory",
        MemoryType {
            minimum: 0,
            maximum: None,
            memory64: false,
            shared: false,
            page_size_log2: None,
        },
    );
    let mut exports = ExportSection::new();
    exports.export("run", ExportKind::Func, 0);
    let mut functions = FunctionSection::new();
    let mut code = CodeSection::new();
    for (ty, function) in [(0, run)]
        .into_iter()
        .chain(parts.iter().map(|part| (1, part)))
    {
        functions.function(ty);
        code.function(function);
    }
    let mut module = Module::new();
    module
        .section(&types)
        .section(&imports)
        .section(&functions)
        .section(&exports)
        .section(&code);
    module.finish()
}

/// A function in which each gate from `start` on has a local. A local holds its gate or the
/// complement, whichever takes fewer instructions.
struct Chunk<'a> {
    sink: InstructionSink<'a>,
    start: usize,
    is_inverted: Vec<bool>,
}

impl Chunk<'_> {
    /// Whether the word that stands for a signal is its complement.
    fn is_opposed(&self, signal: Signal) -> bool {
        signal
            .index()
            .checked_sub(self.start)
            .is_some_and(|local| self.is_inverted[local])
            != signal.is_complement()
    }

    fn push(&mut self, signal: Signal) {
        match signal.index().checked_sub(self.start) {
            Some(local) => self.sink.local_get(1 + local as u32),
            None => self.sink.local_get(0).i64_load(word(signal.index())),
        };
        if self.is_opposed(signal) {
            self.sink.i64_const(-1).i64_xor();
        }
    }

    fn store(&mut self, at: usize, signal: Signal) {
        self.sink.local_get(0);
        self.push(signal);
        self.sink.i64_store(word(at));
    }

    fn gate(&mut self, gate: Gate) {
        let is_inverted = match gate {
            Gate::And([a, b]) => {
                let as_or = self.is_opposed(a) && self.is_opposed(b);
                self.push(a.flip_if(as_or));
                self.push(b.flip_if(as_or));
                if as_or {
                    self.sink.i64_or();
                } else {
                    self.sink.i64_and();
                }
                as_or
            }
            Gate::Xor([a, b]) => {
                self.push(a.flip_if(self.is_opposed(a)));
                self.push(b.flip_if(self.is_opposed(b)));
                self.sink.i64_xor();
                self.is_opposed(a) != self.is_opposed(b)
            }
            // e ⊕ (c ∧ (t ⊕ e))
            Gate::Ite([c, t, e]) => {
                let (c, t, e) = if self.is_opposed(c) {
                    (!c, e, t)
                } else {
                    (c, t, e)
                };
                let flip = self.is_opposed(e);
                for operand in [e.flip_if(flip), c, t.flip_if(flip), e.flip_if(flip)] {
                    self.push(operand);
                }
                self.sink.i64_xor().i64_and().i64_xor();
                flip
            }
            Gate::False | Gate::Leaf(_) => unreachable!("sources come before every stage"),
        };
        self.is_inverted.push(is_inverted);
        self.sink.local_set(self.is_inverted.len() as u32);
    }
}
