// Anything that can be clocked: a model, or a Verilated design in a shared library.
// That library is compiled from the text of this file, so it includes nothing else of ours.
#pragma once

#include <cstddef>
#include <cstdint>

namespace texdec::tb {

class Device {
 public:
  Device() = default;
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  virtual ~Device() = default;

  /// One clock cycle on the words of a Pins: applies the inputs, stores the outputs as they stand
  /// just before the rising edge, and then takes that edge.
  virtual void cycle(std::uint64_t* pins) = 0;
  /// Why the design ended the simulation, or null while it runs.
  [[nodiscard]] virtual const char* stop_reason() const { return nullptr; }
  /// The inputs of the cycle in which it did, as "block = 'h12, texel = 'h3".
  [[nodiscard]] virtual const char* stop_inputs() const { return ""; }
};

class RtlDevice : public Device {
 public:
  using WaveformSink = void (*)(void* context, const char* bytes, std::size_t count);

  /// Writes each later cycle as VCD, with `first_cycle` as the next one's number.
  virtual void start_waveform(WaveformSink sink, void* context, std::uint64_t first_cycle) = 0;
  virtual void stop_waveform() = 0;
  /// Does nothing unless the design was built with code coverage.
  virtual void write_code_coverage(const char* path) = 0;
};

/// The power-up state of every register that has no initial value.
enum class PowerUp : std::uint8_t {
  zeros,
  ones,
  random,
  flags_set,  ///< Registers of one bit are 1 and wider ones 0, as in a valid cache entry of tag 0.
  uniform_registers  ///< Each register is all zeros or all ones, at random.
};

struct RtlSetup {
  int clock_port;  ///< Its number in the list of ports, or -1 for none.
  PowerUp power_up;
  int seed;             ///< Of a random power-up state.
  bool survives_stops;  ///< It keeps the first stop_reason(), and runs on.
  int argument_count;
  const char** arguments;           ///< What $value$plusargs sees.
  void (*print)(const char* text);  ///< Gets what the design prints, if not null.
};

/// What a design's library exports as texdec_design.
struct RtlExports {
  struct Port {
    const char* name;
    bool is_input;
    int bits, elements;
  };
  const Port* ports;  ///< Up to one with no name.
  RtlDevice* (*make)(const RtlSetup& setup);
};

}  // namespace texdec::tb
