#include "sim/board/surroundings.hpp"

#include "rtl_model/hls/fifo.hpp"
#include "rtl_model/hls/pipeline.hpp"
#include "rtl_model/hls/writer.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::board {
namespace {

using namespace hls;
using D = Symbolic;
using Flag = Bit<D>;
template <int W>
using Number = UInt<D, W>;

template <int W>
Number<W> input(const char* name) {
  const Section inner = D::net().enter_module("");
  const Number<W> port{D::net().input(name, W)};
  D::net().resume(inner);
  return port;
}

template <int W>
void output(const char* name, Number<W> value) {
  const Section inner = D::net().enter_module("");
  D::net().output(name, value.bits);
  D::net().resume(inner);
}

/// It reads a clock late, as block RAM does.
template <int AddressBits, int ValueBits, class ValueAt>
Number<ValueBits> read_rom(const char* table, const char* name, Flag enable,
                           Number<AddressBits> address, ValueAt value_at) {
  Register<D, Number<ValueBits>> word(name);
  word.load(enable, lookup(as_rom(Table<AddressBits, ValueBits>(table, value_at)), address));
  return word.q();
}

/// Writes the three descriptors after a reset. Returns whether that is done.
Flag program(const Plan& plan, Flag reset_n) {
  D::net().enter_module("setup");
  std::vector<tb::LiteAccess> writes;
  for (unsigned filter = 0; filter < kFilters; ++filter)
    std::ranges::copy(tb::descriptor_writes(filter, plan.descriptor(filter)),
                      std::back_inserter(writes));
  const std::size_t count = writes.size();
  writes.resize(32, writes.back());
  ResetRegister<D, 5> written("written");
  ResetRegister<D, 1> offering("offering"), waiting("waiting");
  const Flag taken = input<1>("s_axil_awready");
  const Flag answered = input<1>("s_axil_bvalid");
  const Flag done = wire("done", written.q() == Number<5>::of(count));
  const auto field = [&](std::uint32_t tb::LiteAccess::*member) {
    return [&, member](int at) { return writes[static_cast<std::size_t>(at)].*member; };
  };
  output("s_axil_awvalid", offering.q());
  output("s_axil_awaddr",
         wire("address",
              lookup(Table<5, 10>("ADDRESSES", field(&tb::LiteAccess::address)), written.q())));
  output("s_axil_wdata",
         wire("data", lookup(Table<5, 32>("DATA", field(&tb::LiteAccess::data)), written.q())));
  offering.load(reset_n, select(offering.q(), ~taken, ~waiting.q() & ~done));
  waiting.load(reset_n, select(waiting.q(), ~answered, taken));
  written.load(reset_n, answered, increment(written.q()));
  return done;
}

/// Asks for each pixel in raster order, as fast as the sampler takes them.
void scan(const Plan& plan, Flag reset_n, Flag may_start) {
  D::net().enter_module("scan");
  ResetRegister<D, 10> x("x");
  ResetRegister<D, 9> y("y");
  ResetRegister<D, 1> asking("asking");
  ResetRegister<D, 2> chosen("chosen", kFilters - 1), filter("filter", kFilters - 1),
      pause("pause");
  const Flag moves = wire("moves", asking.q() & input<1>("s_axis_tready"));
  const Flag ends_row = wire("ends_row", moves & is<kLine[0] - 1>(x.q()));
  const Flag ends_frame = wire("ends_frame", ends_row & is<kFrame[0] - 1>(y.q()));
  // Between rows there is a pause, in which the tables give the next one.
  const Flag starts_row = wire("starts_row", is<3>(pause.q()));
  const auto row_at = [&](int at) {
    return plan.rows[std::min<std::size_t>(static_cast<std::size_t>(at), kFrame[0] - 1)];
  };
  const Flag always = Flag::of(1);

  std::array<Number<32>, 2> place;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const std::string name = axis == 0 ? "u" : "v";
    const auto start =
        read_rom<9, 32>(axis == 0 ? "U_START" : "V_START", (name + "_start").c_str(), always, y.q(),
                        [&](int at) { return row_at(at).start[axis]; });
    const auto step = read_rom<9, 32>(axis == 0 ? "U_STEP" : "V_STEP", (name + "_step").c_str(),
                                      always, y.q(), [&](int at) { return row_at(at).step[axis]; });
    ResetRegister<D, 32> moved(name + "_moved");
    Register<D, Number<32>> now(name), added(name + "_added"), first(name + "_first");
    first.load(start);
    added.load(step);
    now.load(starts_row | moves,
             select(starts_row, low<32>(first.q() + moved.q()), low<32>(now.q() + added.q())));
    moved.load(reset_n, ends_frame, low<32>(moved.q() + Number<32>::of(kMotion[axis])));
    place[axis] = now.q();
  }
  Register<D, Number<16>> lod("lod");
  lod.load(
      read_rom<9, 16>("LOD", "row_lod", always, y.q(), [&](int at) { return row_at(at).lod; }));
  output("s_axis_tvalid", asking.q());
  output("s_axis_tdata", concat(lod.q(), place[1], place[0]));
  output("s_axis_tuser", extend<4>(filter.q()));

  const auto buttons = input<kFilters>("buttons");
  chosen.load(reset_n, ~is<0>(buttons),
              select(bit(buttons, 2), Number<2>::of(2), extend<2>(bit(buttons, 1))));
  filter.load(reset_n, ends_frame, chosen.q());
  pause.load(reset_n, may_start & ~asking.q(), increment(pause.q()));
  asking.load(reset_n, starts_row | ends_row, starts_row);
  x.load(reset_n, moves, zero_unless(~ends_row, increment(x.q())));
  y.load(reset_n, ends_row, zero_unless(~ends_frame, increment(y.q())));
}

/// The texture, behind AXI4's read channels: a beat of 64 bits on every clock.
void serve_texture(const Plan& plan, Flag reset_n) {
  D::net().enter_module("memory");
  const auto address = input<32>("m_axi_araddr");
  const Flag asked = input<1>("m_axi_arvalid");
  const Flag is_burst = low<1>(input<8>("m_axi_arlen"));
  ResetRegister<D, 1> reading("reading"), more("more"), has_word("has_word"), offering("offering");
  Register<D, Number<13>> word("word");
  Register<D, Number<64>> beat("beat");
  const Flag advance = wire("advance", ~offering.q() | input<1>("m_axi_rready"));

  const auto bank = [&]<int Bits>(const char* low_name, const char* high_name, std::size_t first) {
    const auto half = [&](const char* name, std::size_t offset) {
      return read_rom<Bits, 32>(
          name, golden::lower_case(name).c_str(), advance, low<Bits>(word.q()), [&](int at) {
            std::uint32_t bytes = 0;
            const std::size_t start = 8 * (first + static_cast<std::size_t>(at)) + offset;
            if (start < plan.texture.bytes.size())
              std::memcpy(&bytes, &plan.texture.bytes[start], sizeof bytes);
            return bytes;
          });
    };
    const auto low_half = half(low_name, 0);
    return concat(half(high_name, 4), low_half);
  };
  auto stored = bank.operator()<12>("FIRST_LOW", "FIRST_HIGH", 0);
  if (plan.texture.bytes.size() > 32768) {
    Register<D, Flag> is_later("is_later");
    is_later.load(advance, top<1>(word.q()));
    stored = select(is_later.q(), bank.operator()<11>("LATER_LOW", "LATER_HIGH", 4096), stored);
  }
  output("m_axi_arready", wire("ready", advance & ~more.q()));
  output("m_axi_rvalid", offering.q());
  output("m_axi_rdata", beat.q());
  beat.load(advance, stored);
  offering.load(reset_n, advance, has_word.q());
  has_word.load(reset_n, advance, reading.q());
  word.load(advance, select(more.q(), word.q() | literal<D, 1>(), slice<13>(address, 3)));
  reading.load(reset_n, advance, asked | more.q());
  more.load(reset_n, advance, asked & is_burst & ~more.q());
}

/// Queues the colours, and shows one on every third clock. It starts in the vertical blank.
void show(const Plan& plan, Flag reset_n) {
  D::net().enter_module("screen");
  const auto colour = input<64>("m_axis_tdata");
  const Flag is_signed =
      Flag::of(info(static_cast<golden::Format>(plan.texture.descriptor.format)).signed_ramps());
  const auto byte = [&](int channel) {
    return concat(bit(colour, 16 * channel + 15) ^ is_signed, slice<7>(colour, 16 * channel + 8));
  };
  Fifo<D, Number<24>> pixels("pixels", 9, RamKind::block);
  ResetRegister<D, 2> phase("phase");
  ResetRegister<D, 10> x("x"), y("y", kFrame[2]);
  ResetRegister<D, 1> late("late"), ticked("ticked");
  Register<D, Number<27>> shown("shown");
  const Flag tick = wire("tick", is<kClocksAPixel - 1>(phase.q()));
  const auto before = [](Number<10> at, unsigned limit) { return at < Number<10>::of(limit); };
  const Flag visible = wire("visible", before(x.q(), kLine[0]) & before(y.q(), kFrame[0]));
  const Flag ends_line = wire("ends_line", is<kLine[3] - 1>(x.q()));
  // Both sync pulses are low.
  shown.load(tick, concat(visible, before(y.q(), kFrame[1]) | ~before(y.q(), kFrame[2]),
                          before(x.q(), kLine[1]) | ~before(x.q(), kLine[2]), pixels.head()));
  output("m_axis_tready", pixels.ready());
  output("video", shown.q());
  output("new_pixel", ticked.q());
  output("late", late.q());
  late.load(reset_n, late.q() | (tick & visible & ~pixels.valid()));
  pixels.clock(reset_n, input<1>("m_axis_tvalid") & pixels.ready(),
               concat(byte(2), byte(1), byte(0)), tick & visible & pixels.valid());
  y.load(reset_n, tick & ends_line, zero_unless(~is<kFrame[3] - 1>(y.q()), increment(y.q())));
  x.load(reset_n, tick, zero_unless(~ends_line, increment(x.q())));
  phase.load(reset_n, zero_unless(~tick, increment(phase.q())));
  ticked.load(reset_n, tick);
}

}  // namespace

std::string surroundings_rtl(const Plan& plan) {
  Netlist net;
  const Symbolic::Recording recording(net);
  net.input("clk", 1);
  const Flag reset_n = input<1>("rst_n");
  scan(plan, reset_n, program(plan, reset_n));
  serve_texture(plan, reset_n);
  show(plan, reset_n);
  return write_module(net, {"board_surroundings",
                            {"Generated by texdec from sim/board/surroundings.cpp. Do not edit."}});
}

}  // namespace texdec::board
