//! Identifiers in programming and hardware languages: which are reserved, and what an escaped one
//! stands for.

use super::{
    notation::Notation,
    quoting,
    word_lists::{among, exactly_among},
};
use alloc::string::String;

/// The keywords of C23 and C++26.
const C_KEYWORDS: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t \
     char32_t class co_await co_return co_yield compl concept const const_cast consteval \
     constexpr constinit continue contract_assert decltype default delete do double dynamic_cast \
     else enum explicit export extern false float for friend goto if inline int long mutable \
     namespace new noexcept not not_eq nullptr operator or or_eq private protected public \
     register reinterpret_cast requires restrict return short signed sizeof static static_assert \
     static_cast struct switch template this thread_local throw true try typedef typeid typename \
     typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq";

/// The macros of compilers, and those of common standard headers that could pass for a signal's
/// name. A test bench includes such headers before our code.
const C_MACROS: &str = "i386 linux unix WIN32 errno stderr stdin stdout BUFSIZ EOF NULL WEOF \
                        SEEK_CUR SEEK_END SEEK_SET EXIT_FAILURE EXIT_SUCCESS RAND_MAX CHAR_BIT \
                        INT_MAX INT_MIN SIZE_MAX INFINITY NAN BIG_ENDIAN BYTE_ORDER LITTLE_ENDIAN \
                        EAGAIN EBUSY EDOM EFAULT EINTR EINVAL EIO ENOENT EOVERFLOW EPERM EPIPE \
                        ERANGE ETIME";

const PYTHON_KEYWORDS: &str = "False None True __debug__ and as assert async await break class \
                               continue def del elif else except finally for from global if \
                               import in is lambda nonlocal not or pass raise return try while \
                               with yield";

/// The keywords of SystemVerilog, which include Verilog's, then the built-in names and those that
/// Icarus Verilog adds.
const VERILOG_KEYWORDS: &str = "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic \
     before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle \
     checker class clocking cmos config const constraint context continue cover covergroup \
     coverpoint cross deassign default defparam design disable dist do edge else end endcase \
     endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface \
     endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable \
     endtask enum event eventually expect export extends extern final first_match for force \
     foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone \
     ignore_bins illegal_bins implements implies import incdir include initial inout input inside \
     instance int integer interconnect interface intersect join join_any join_none large let \
     liblist library local localparam logic longint macromodule matches medium modport module \
     nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output \
     package packed parameter pmos posedge primitive priority program property protected pull0 \
     pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase \
     randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos \
     rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared \
     sequence shortint shortreal showcancelled signed small soft solve specify specparam static \
     string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on \
     table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 \
     tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped \
     use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard \
     wire with within wor xnor xor mailbox process semaphore bool wone wreal";

/// The keywords of VHDL-2019 with those of its property language, then the library names that our
/// code uses.
const VHDL_KEYWORDS: &str = "abs access after alias all and architecture array assert assume assume_guarantee attribute \
     begin block body buffer bus case component configuration constant context cover default \
     disconnect downto else elsif end entity exit fairness file for force function generate \
     generic group guarded if impure in inertial inherit inout is label library linkage literal \
     loop map mod nand new next nor not null of on open or others out package parameter port \
     postponed private procedure process property protected pure range record register reject \
     release rem report restrict restrict_guarantee return rol ror select sequence severity \
     shared signal sla sll sra srl strong subtype then to transport type unaffected units until \
     use variable view vmode vpkg vprop vunit wait when while with xnor xor falling_edge ieee \
     rising_edge std std_logic std_logic_vector work";

/// Whether the language of a notation forbids an identifier as a user's name.
pub(super) fn is_reserved(word: &str, notation: Notation) -> bool {
    match notation {
        Notation::C => exactly_among(C_KEYWORDS, word) || exactly_among(C_MACROS, word),
        Notation::Python => exactly_among(PYTHON_KEYWORDS, word),
        Notation::Verilog => exactly_among(VERILOG_KEYWORDS, word),
        Notation::Vhdl => among(VHDL_KEYWORDS, word),
        _ => false,
    }
}

/// Whether C leaves an identifier to the compiler, as it does `_Bool`, `__asm` and `__LINE__`.
pub(super) fn belongs_to_c_compiler(word: &str) -> bool {
    match word.as_bytes() {
        [b'_', b'_', third, ..] => third.is_ascii_alphabetic(),
        [b'_', second, ..] => second.is_ascii_uppercase(),
        _ => false,
    }
}

/// The name that a spelling stands for: the same without its quotes or escapes.
pub(crate) fn unquoted(spelling: &str, notation: Notation) -> String {
    let inside = |open: char, close: char| spelling.strip_prefix(open)?.strip_suffix(close);
    let name = match notation {
        Notation::Verilog => inside('\\', ' ').map(String::from),
        Notation::Vhdl => inside('\\', '\\').map(|name| name.replace("\\\\", "\\")),
        Notation::Blif => None,
        _ => quoting::unquoted(spelling),
    };
    name.unwrap_or_else(|| spelling.into())
}
