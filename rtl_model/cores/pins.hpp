// A core's ports as plain data. Anything that can be clocked through them is a Device.
#pragma once

#include <array>
#include <cstdint>

namespace texdec::model {

struct InputPins {
  std::array<std::uint64_t, 2> s_axis_tdata{};  ///< The low word first.
  std::uint64_t s_axis_tid = 0;
  std::uint16_t s_axis_tuser = 0;
  bool rst_n = false, s_axis_tvalid = false, s_axis_tlast = false, m_axis_tready = false;

  bool operator==(const InputPins&) const = default;
};

struct OutputPins {
  std::array<std::uint64_t, 16>
      m_axis_tdata{};  ///< The low word first; words beyond the port stay as they are.
  std::uint64_t m_axis_tid = 0;
  bool s_axis_tready = false, m_axis_tvalid = false, m_axis_tuser = false, m_axis_tlast = false;

  bool operator==(const OutputPins&) const = default;
};

class Device {
 public:
  Device() = default;
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  virtual ~Device() = default;

  /// One clock cycle: applies `in`, gives the outputs as they stand just before the rising edge,
  /// and then takes that edge.
  virtual void cycle(const InputPins& in, OutputPins& out) = 0;
};

}  // namespace texdec::model
