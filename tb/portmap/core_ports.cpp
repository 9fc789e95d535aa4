#include "tb/portmap/core_ports.hpp"

#include "golden/io/error.hpp"
#include "rtl_model/cores/generate.hpp"
#include "rtl_model/cores/model.hpp"

namespace texdec::tb {
namespace {

void check_ports(const model::Config& config, const Ports& ports, const std::string& top) {
  const Ports wanted = core_ports(config);
  for (const Port& port : wanted) {
    const Port* found = ports.find(port.name);
    const char* direction = port.is_input ? "input" : "output";
    if (found == nullptr)
      golden::fail("module {} has no port {}: it needs that as a {}-bit {}", top, port.name,
                   port.bits, direction);
    if (found->is_input != port.is_input)
      golden::fail("port {} of module {} must be an {}", port.name, top, direction);
    if (found->bits != port.bits) {
      golden::fail(
          "port {} of module {} is {} bits wide, but the {} with {} needs {} (--core, --lanes, "
          "--formats and --tag-bits set the widths)",
          port.name, top, found->bits, config.title(), config.format_names(), port.bits);
    }
  }
  for (const Port& port : ports) {
    if (wanted.find(port.name) != nullptr) continue;
    if (port.name == "s_axis_tid")
      golden::fail("module {} has the port s_axis_tid: give --tag-bits {}", top, port.bits);
    if (port.is_input)
      golden::fail(
          "module {} has the extra input {}, which nothing would drive: tie it off in a port map",
          top, port.name);
  }
}

/// Where each of the model's pins lies among the words.
class PinPlaces {
 public:
  explicit PinPlaces(const Ports& ports)
      : data_words_(static_cast<std::size_t>(ports.find("m_axis_tdata")->bits + 63) / 64) {
    const bool tagged = ports.find("s_axis_tid") != nullptr;
    std::size_t number = 0;
    for (const std::string_view name :
         {"s_axis_tdata", "s_axis_tid", "s_axis_tuser", "rst_n", "s_axis_tvalid", "s_axis_tlast",
          "m_axis_tready", "m_axis_tdata", "m_axis_tid", "s_axis_tready", "m_axis_tvalid",
          "m_axis_tuser", "m_axis_tlast"})
      at_[number++] =
          tagged || !name.ends_with("tid") ? ports.find(name)->word : ports.spare_word();
  }

  /// Each calls move(pin, word) for the pins of its side, in the order of the names above.
  template <class Inputs, class Move>
  void inputs(Inputs& in, std::uint64_t* pins, Move move) const {
    move(in.s_axis_tdata[0], pins[at_[0]]);
    move(in.s_axis_tdata[1], pins[at_[0] + 1]);
    each(pins, &at_[1], move, in.s_axis_tid, in.s_axis_tuser, in.rst_n, in.s_axis_tvalid,
         in.s_axis_tlast, in.m_axis_tready);
  }
  template <class Move>
  void outputs(model::OutputPins& out, std::uint64_t* pins, Move move) const {
    for (std::size_t word = 0; word < data_words_; ++word)
      move(out.m_axis_tdata[word], pins[at_[7] + word]);
    each(pins, &at_[8], move, out.m_axis_tid, out.s_axis_tready, out.m_axis_tvalid,
         out.m_axis_tuser, out.m_axis_tlast);
  }

 private:
  template <class Move, class... Pin>
  static void each(std::uint64_t* pins, const std::size_t* at, Move move, Pin&... pin) {
    (move(pin, pins[*at++]), ...);
  }

  std::array<std::size_t, 13> at_{};
  std::size_t data_words_;
};

constexpr auto kLoad = []<class Pin>(Pin& pin, std::uint64_t word) {
  pin = static_cast<Pin>(word);
};
constexpr auto kStore = [](auto pin, std::uint64_t& word) { word = pin; };

class ModelAsDevice final : public Device {
 public:
  ModelAsDevice(std::shared_ptr<model::Device> core, const Ports& ports)
      : core_(std::move(core)), places_(ports) {}

  void cycle(std::uint64_t* pins) override {
    places_.inputs(in_, pins, kLoad);
    core_->cycle(in_, out_);
    places_.outputs(out_, pins, kStore);
  }

 private:
  std::shared_ptr<model::Device> core_;
  PinPlaces places_;
  model::InputPins in_;
  model::OutputPins out_;
};

class DeviceAsModel final : public model::Device {
 public:
  DeviceAsModel(std::unique_ptr<tb::Device> device, const Ports& ports)
      : device_(std::move(device)), places_(ports), pins_(ports.pins()) {}

  void cycle(const model::InputPins& in, model::OutputPins& out) override {
    places_.inputs(in, pins_.data(), kStore);
    device_->cycle(pins_.data());
    places_.outputs(out, pins_.data(), kLoad);
  }

 private:
  std::unique_ptr<tb::Device> device_;
  PinPlaces places_;
  Pins pins_;
};

}  // namespace

Ports core_ports(const model::Config& config) {
  Ports ports;
  for (const model::Port& port : model::ports_of(config))
    ports.add({port.name, port.is_input, port.bits});
  return ports;
}

PortMap core_map(const model::Config& config, const Ports& ports, const std::string& top) {
  check_ports(config, ports, top);
  const auto port = [&](const char* name) { return Signal(*ports.find(name)); };
  const auto tag = [&](const char* name) { return config.tag_bits > 0 ? port(name) : Signal(); };
  Interface map{.clock = port("clk"),
                .reset = port("rst_n").inverted(),
                .ties = {},
                .request = {},
                .result = {},
                .is_core = true};
  map.request.valid = port("s_axis_tvalid");
  map.request.ready = port("s_axis_tready");
  map.request.block = port("s_axis_tdata");
  const Signal user = port("s_axis_tuser");
  map.request.format = user.slice(0, config.has_wide_codes() ? 8 : 4);
  map.request.part =
      config.has_wide_codes() ? user.slice(8, 2).joined(user.slice(12, 2)) : user.slice(4, 4);
  map.request.tile = {user.slice(10, 2), user.slice(14, 2)};
  map.request.last = port("s_axis_tlast");
  map.request.tag = tag("s_axis_tid");
  map.result.valid = port("m_axis_tvalid");
  map.result.ready = port("m_axis_tready");
  map.result.error = port("m_axis_tuser");
  map.result.last = port("m_axis_tlast");
  map.result.tag = tag("m_axis_tid");
  const int bits = config.channel_bits();
  map.result.texels = {
      {port("m_axis_tdata"), config.lanes, {{0, bits}, {1, bits}, {2, bits}, {3, bits}}}};
  for (const golden::Format format : formats_in(config.formats))
    map.request.codes[code(format)] = code(format);
  return {ports, map};
}

std::optional<model::Config> core_shape(const Ports& ports) {
  const Port* user = ports.find("s_axis_tuser");
  const Port* data = ports.find("m_axis_tdata");
  const Port* tag = ports.find("s_axis_tid");
  if (user == nullptr || data == nullptr || ports.find("s_axis_tdata") == nullptr)
    return std::nullopt;
  const bool is_wide_block = user->bits == 8 && data->bits >= 256;
  model::Config config =
      user->bits >= 8 && !is_wide_block ? model::Config::texel() : model::Config{};
  if (!config.is_texel()) config.lanes = data->bits >= 512 ? 16 : data->bits >= 128 ? 4 : 1;
  if (data->bits == 64 * config.lanes) config.formats = model::kAllFormats;
  if (is_wide_block) config.formats = model::kEtc;
  if (user->bits == 16) config.formats = data->bits == 64 ? model::kEtc : model::kAstc;
  config.tag_bits = tag != nullptr ? std::min(tag->bits, model::kMaxTagBits) : 0;
  return config;
}

std::unique_ptr<Device> model_device(std::shared_ptr<model::Device> core, const Ports& ports) {
  return std::make_unique<ModelAsDevice>(std::move(core), ports);
}

std::unique_ptr<Device> model_device(const model::Config& config, const Ports& ports) {
  return model_device(model::make_model(config), ports);
}

std::unique_ptr<model::Device> with_model_pins(std::unique_ptr<Device> device, const Ports& ports) {
  return std::make_unique<DeviceAsModel>(std::move(device), ports);
}

}  // namespace texdec::tb
