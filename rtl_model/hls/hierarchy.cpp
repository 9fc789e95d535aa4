#include "hls/hierarchy.hpp"

#include <algorithm>
#include <stdexcept>

namespace texdec::hls {

namespace {

void sort_by_name(Netlist& net, std::vector<NodeId>& ids) {
  std::ranges::sort(ids, {}, [&](NodeId id) {
    return std::tie(net.signal(id).section.module, net.signal(id).name);
  });
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// Puts each wire just before its first user. That order follows from the logic alone, while the
/// order of naming also depends on how a compiler evaluates arguments.
void sort_by_use(Netlist& net, const LiveNetlist& live, const std::string& module,
                 ModuleParts& parts) {
  std::vector<NodeId> roots = std::exchange(parts.signals, {});
  std::set<NodeId> placed;
  std::set<NodeId> visited;
  const std::function<void(NodeId)> place = [&](NodeId id) {
    const Signal& signal = net.signal(id);
    if (!placed.insert(id).second) return;
    for (const auto& used :
         {signal.enable, signal.reset_n, signal.address, live.signals.at(id).driver}) {
      if (!used) continue;
      visit_reads(net, *used, visited, [&](NodeId other, int /*low*/, int /*width*/) {
        if (net.signal(other).role == Role::wire && net.signal(other).section.module == module)
          place(other);
      });
    }
    parts.signals.push_back(id);
  };
  // The top's ports keep their order.
  const auto others = std::stable_partition(
      roots.begin(), roots.end(), [&](NodeId id) { return net.signal(id).role < Role::wire; });
  std::sort(others, roots.end(), [&](NodeId a, NodeId b) {
    return std::pair(net.signal(a).role == Role::wire, net.signal(a).name) <
           std::pair(net.signal(b).role == Role::wire, net.signal(b).name);
  });
  std::ranges::for_each(roots, place);
}

}  // namespace

Hierarchy divide_into_modules(Netlist& net, const LiveNetlist& live) {
  Hierarchy made{*std::ranges::find(net.signals(), Role::input,
                                    [&](NodeId id) { return net.signal(id).role; }),
                 {}};
  const auto mark = [&](const std::string& module, NodeId id, int low, int width) {
    std::vector<bool>& read = made.modules[module].read[id];
    read.resize(static_cast<std::size_t>(net.width(id)));
    std::fill_n(read.begin() + low, width, true);
  };
  std::map<std::string, std::set<NodeId>> visited;
  for (const NodeId id : net.signals()) {
    if (!live.signals.contains(id)) continue;
    const Signal& signal = net.signal(id);
    const std::string& module = signal.section.module;
    const auto use = [&](NodeId used, int low, int width) {
      mark(module, used, low, width);
      const std::string& home = net.signal(used).section.module;
      if (home == module) return;
      if (net.signal(used).role == Role::memory)
        throw std::logic_error("'" + net.signal(used).name + "' is read outside its module");
      const LiveSignal& whole = live.signals.at(used);
      made.modules[module].imports.push_back(used);
      made.modules[home].exports.push_back(used);
      mark(home, used, whole.low, whole.width);
      if (!module.empty()) mark("", used, whole.low, whole.width);
    };
    made.modules[module].signals.push_back(id);
    mark(module, id, 0, signal.role == Role::output ? net.width(id) : 0);
    if (signal.role == Role::flip_flop || signal.role == Role::memory) use(made.clock, 0, 1);
    for (const auto& used :
         {live.signals.at(id).driver, signal.enable, signal.reset_n, signal.address}) {
      if (used) visit_reads(net, *used, visited[module], use);
    }
  }
  for (const auto& [module, nodes] : visited) {
    for (const NodeId id : nodes) {
      if (net.is(id, Kind::lookup))
        made.modules[module].tables[net.table(id).name] = &net.table(id);
    }
  }
  for (auto& [module, parts] : made.modules) {
    sort_by_name(net, parts.imports);
    sort_by_name(net, parts.exports);
    if (made.modules.size() > 1) sort_by_use(net, live, module, parts);
  }
  return made;
}

}  // namespace texdec::hls
