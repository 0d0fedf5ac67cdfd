/** The first is showing when the page opens. */
export const examples: [name: string, text: string][] = [
  ["Textbook", "F = A'BC + AB'C + ABC' + ABC"],
  ["Minterms", "F(A, B, C, D) = Σm(1, 3, 7, 11, 15) + d(0, 2, 5)"],
  ["Logic", "(p → q) ∧ (q → r) → (p → r)"],
  ["Code", "ready && !(busy || error) || ready && retry && !error"],
  ["Two outputs", "Sum = A ⊕ B ⊕ C\nCarry = AB + C(A ⊕ B)"],
  ["Table", "a b c | y\n0 0 X | 0\n0 1 0 | 1\n0 1 1 | X\n1 X 0 | 1\n1 X 1 | 0"],
];
