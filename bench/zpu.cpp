// The test bench of `zpu.js` on Verilator's model of our Verilog or, without VERILATED, on our C++: `zpu IMAGE`.

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#ifdef VERILATED
#include "Vzpu.h"
struct Cpu {
  Vzpu in, &out = in;
  Cpu() { in.eval(); }
  // One evaluation settles new inputs with the clock low, and one takes the edge.
  void clock() {
    in.clock = 0;
    in.eval();
    in.clock = 1;
    in.eval();
  }
};
#else
#include "zpu.h"
using Cpu = zpu_mem16;
#endif

const unsigned WORDS = 8192, RUNS = 9;

int main(int, char **arguments) {
  std::vector<unsigned> image(WORDS);
  FILE *file = fopen(arguments[1], "rb");
  for (int at = 0, byte; (byte = fgetc(file)) != EOF; at++) image[at / 4] |= unsigned(byte) << (24 - at % 4 * 8);
  for (unsigned run = 0; run < RUNS; run++) {
    Cpu cpu;
    std::vector<unsigned> memory = image;
    std::string text;
    long cycles = 0;
    auto start = std::chrono::steady_clock::now();
    for (; !cpu.out.BREAKPOINT; cycles++) {
      cpu.in.ACK_I = cpu.out.CYC_O;
      if (cpu.out.CYC_O) {
        unsigned address = cpu.out.ADR_O;
        if (!cpu.out.WE_O) cpu.in.DAT_I = address < WORDS ? memory[address] : 0;
        else if (address < WORDS) memory[address] = cpu.out.DAT_O;
        else text += char(cpu.out.DAT_O);
      }
      cpu.clock();
    }
    printf("%f %ld ", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), cycles);
    for (unsigned char byte : text) printf("%02x", byte);
    printf("\n");
  }
}
