#include "hls/netlist.hpp"

#include <stdexcept>

namespace texdec::hls {
namespace {

/// The same text from every compiler and checkout: no folders, no template arguments.
std::string describe(Source source) {
  const std::string path = source.file;
  const std::string function = source.function;
  const std::string file = path.substr(path.rfind('/') + 1);
  return function.empty() || function.starts_with("operator")
             ? file
             : file + ", " + function.substr(0, function.find('<'));
}

}  // namespace

NodeId Netlist::intern(Node node) {
  const auto [place, is_new] = interned_.emplace(node, static_cast<NodeId>(nodes_.size()));
  if (is_new) nodes_.push_back(std::move(node));
  return place->second;
}

const std::string& Netlist::claim_name(const std::string& name) {
  const auto [place, is_new] = names_[section_.module].insert(name);
  if (!is_new) throw std::logic_error("the model names two values '" + name + "'");
  return *place;
}

NodeId Netlist::add_signal(Signal signal, int width) {
  claim_name(signal.name);
  if (signal.section.title.empty() && signal.section.module.empty()) signal.section = section_;
  signals_.push_back(std::move(signal));
  return signal_nodes_.emplace_back(intern({Kind::signal, width, {}, signals_.size() - 1}));
}

NodeId Netlist::input(const std::string& name, int width) {
  return add_signal({name, Role::input}, width);
}

void Netlist::output(const std::string& name, NodeId value) {
  add_signal({name, Role::output, value}, width(value));
}

NodeId Netlist::name(const std::string& name, NodeId value, bool ends_stage, Source source) {
  if (is(value, Kind::constant)) return value;
  if (is(value, Kind::signal) && (!ends_stage || signal(value).ends_stage)) return value;
  const auto [place, is_new] = named_.try_emplace({value, ends_stage});
  if (is_new) {
    place->second = add_signal({.name = scoped(name),
                                .driver = value,
                                .ends_stage = ends_stage,
                                .origin = describe(source)},
                               width(value));
  }
  return place->second;
}

void Netlist::enter_scope(const std::string& name, int number) {
  scopes_.push_back(name.empty() ? scoped("")
                                 : scoped(name) + (number < 0 ? "" : std::to_string(number)) + "_");
}

std::string Netlist::scoped(const std::string& name) const {
  return scopes_.empty() ? name : scopes_.back() + name;
}

void Netlist::begin_section(const std::string& title, Placement placement) {
  section_ = {placement, ++sections_, title, section_.module};
}

Section Netlist::enter_module(const std::string& name) {
  return std::exchange(section_, {Placement::after_stages, 0, "", name});
}

}  // namespace texdec::hls
