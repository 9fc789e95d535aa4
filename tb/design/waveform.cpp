#include "tb/design/waveform.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace texdec::tb {
namespace {

std::string gtkwave_layout(const Ports& ports) {
  // In the order of their names, the ports of a bus stand together.
  std::vector<Port> sorted(ports.begin(), ports.end());
  std::ranges::sort(sorted, {}, &Port::name);
  // GTKWave's flags: @28 is binary, and @22 hexadecimal.
  std::string text =
      "[*] The ports of a texdec run. Open with: gtkwave NAME.vcd NAME.gtkw\n[timestart] 0\n";
  for (const Port& port : sorted) {
    if (port.elements > 1) continue;
    text += port.bits == 1 ? fmt::format("@28\ntb.{}\n", port.name)
                           : fmt::format("@22\ntb.{}[{}:0]\n", port.name, port.bits - 1);
  }
  return text;
}

}  // namespace

Waveform::Waveform(const std::filesystem::path& path, RtlDevice& device, const Ports& ports)
    : file_(path), device_(device), ports_(ports) {}

void Waveform::start(std::uint64_t first_cycle) {
  // No exception may pass through Verilator's writer.
  const auto sink = [](void* context, const char* bytes, std::size_t count) {
    Waveform& self = *static_cast<Waveform*>(context);
    try {
      if (!self.error_) self.file_.write(std::string_view(bytes, count));
    } catch (...) {
      self.error_ = std::current_exception();
    }
  };
  device_.start_waveform(sink, this, first_cycle);
}

void Waveform::finish() {
  device_.stop_waveform();
  if (error_) std::rethrow_exception(error_);
  file_.commit();
  std::filesystem::path layout = file_.path();
  if (layout.extension() == ".gtkw" || !std::filesystem::is_regular_file(layout)) return;
  golden::write_file(layout.replace_extension(".gtkw"), gtkwave_layout(ports_));
}

}  // namespace texdec::tb
