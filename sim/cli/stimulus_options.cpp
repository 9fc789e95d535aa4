#include "sim/cli/stimulus_options.hpp"

#include <set>

#include "golden/container/open.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "tb/bench/state_stimulus.hpp"
#include "tb/design/sha256.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {
namespace {

constexpr std::uint64_t kQuickRandomBlocks = 4000, kQuickSamples = 40000, kSamplesOfAFile = 5000;

bool looks_like_texture(const std::filesystem::path& file) {
  const std::string extension = golden::lower_case(file.extension().string());
  if (extension == ".dds" || extension == ".ktx" || extension == ".ktx2" || extension == ".astc" ||
      extension == ".pkm")
    return true;
  try {
    return golden::has_texture_magic(golden::read_file(file, 16));
  } catch (const golden::Error&) {
    return false;
  }
}

/// Sorted, so that every machine makes the same jobs.
std::set<std::string> textures_below(const std::string& folder) {
  std::set<std::string> files;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    const bool dangling = entry.is_symlink(ignored) && !entry.exists(ignored);
    if ((entry.is_regular_file(ignored) || dangling) && looks_like_texture(entry.path()))
      files.insert(entry.path());
  }
  return files;
}

}  // namespace

void Inputs::keep_to(const tb::PortMap& map) {
  std::erase_if(jobs, [&](const Job& job) {
    if (!job.format || map.decodes(code(*job.format))) return false;
    const std::string cause =
        fmt::format("{}: it is {}, but the design's map has only {}", job.name,
                    info(*job.format).name, tb::format_list(map.formats));
    (job.from_folder ? skipped : unreadable).push_back({job.name, cause});
    if (job.from_folder)
      print_note("skipped " + cause);
    else
      print_error(cause);
    return true;
  });
  if (jobs.empty() && unreadable.empty()) golden::fail("no texture is in a format of the design");
}

void StimulusOptions::declare(Arguments& arguments) {
  arguments.list("files", "FILE", paths_,
                 "Textures, or folders of them. With no input: a quick set of generated blocks");
  arguments.number("--random", random_blocks_, 1, std::uint64_t{1} << 48,
                   "This many random blocks, or samples");
  arguments.flag("--sweep", sweep_,
                 "The quick set, and then every endpoint pair of every channel with every index");
  arguments.number("--seed", seed_, 0, UINT64_MAX,
                   "Of the random blocks, stalls and resets (default: 1)");
  reading_.declare(arguments);
}

void StimulusOptions::add_file(const std::string& file, bool from_folder,
                               const ConfigOptions& configuration, Inputs& inputs) const {
  try {
    const auto texture = std::make_shared<golden::Texture>(reading_.open(file));
    try {
      configuration.check_builds(file, texture->format);
      if (configuration.is_sampler()) sampled_texture(file, *texture);
    } catch (const golden::Error& error) {
      throw golden::NotBcn(error.what());  // In a folder it is skipped, like any other format.
    }
    inputs.needed |= model::family_of(code(texture->format));
    inputs.fingerprint += tb::sha256(texture->bytes) + reading_.flags();
    // A pipe cannot be read again.
    const auto kept = std::filesystem::is_regular_file(file) ? nullptr : texture;
    const std::string word = tb::shell_word(file.starts_with('-') ? "./" + file : file);
    const auto open = [file, kept, reading = reading_] {
      auto opened = kept ? kept : std::make_shared<golden::Texture>(reading.open(file, true));
      opened->unpack();
      return opened;
    };
    inputs.jobs.push_back(
        {file, word + reading_.flags(),
         [file, open](const tb::PortMap&) { return tb::texture_stimulus(printable(file), open()); },
         texture->format, from_folder, open, kSamplesOfAFile});
  } catch (const golden::Error& error) {
    const bool skip = from_folder && dynamic_cast<const golden::NotBcn*>(&error) != nullptr;
    (skip ? inputs.skipped : inputs.unreadable).push_back({file, error.what()});
    if (skip)
      print_note(std::string("skipped ") + error.what());
    else
      print_error(error.what());
  }
}

Inputs StimulusOptions::gather(const ConfigOptions& configuration, bool for_vectors) const {
  Inputs inputs;
  for (const std::string& path : paths_) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(path, ignored)) {
      add_file(path, false, configuration, inputs);
      continue;
    }
    const std::size_t before = inputs.jobs.size() + inputs.unreadable.size();
    for (const std::string& file : textures_below(path))
      add_file(file, true, configuration, inputs);
    if (inputs.jobs.size() + inputs.unreadable.size() == before) {
      print_error(inputs.unreadable
                      .emplace_back(ExcludedFile{
                          path, path + ": this folder holds no BCn, ETC2 or ASTC texture"})
                      .cause);
    }
  }

  if (configuration.is_sampler()) {
    if (sweep_)
      golden::fail("--sweep is for the decoders: give the sampler more samples with --random");
    const std::uint64_t count =
        random_blocks_ == 0 && paths_.empty() ? kQuickSamples : random_blocks_;
    if (count > 0)
      inputs.jobs.push_back({.name = "random",
                             .arguments = fmt::format("--random {}", count),
                             .load = {},
                             .samples = count});
    inputs.fingerprint += fmt::format(" {} {}", count, seed_);
    return inputs;
  }

  // The sweep has no corners and never changes format, so it comes on top of the quick set.
  const bool quick = sweep_ || (paths_.empty() && random_blocks_ == 0);
  if (quick)
    inputs.jobs.push_back({"directed", "", [](const tb::PortMap& map) {
                             return tb::directed_stimulus(map.formats, map.interface.is_core);
                           }});
  if (const std::uint64_t count =
          quick && random_blocks_ == 0 ? kQuickRandomBlocks : random_blocks_;
      count > 0) {
    inputs.jobs.push_back({"random", fmt::format("--random {}", count),
                           [count, for_vectors, seed = seed_](const tb::PortMap& map) {
                             const tb::Stimulus blocks = tb::random_stimulus(
                                 map.formats, count, seed, map.interface.is_core);
                             return for_vectors ? blocks : tb::with_locality(blocks, map, seed);
                           }});
  }
  inputs.tests_state = quick && !for_vectors;
  if (inputs.tests_state) {
    for (const auto& [name, make] :
         {std::pair{"locality", &tb::locality_stimulus}, {"power-up", &tb::power_up_stimulus}})
      inputs.jobs.push_back({name, "", [make = make, seed = seed_](const tb::PortMap& map) {
                               return make(map, seed);
                             }});
  }
  if (sweep_)
    inputs.jobs.push_back({"sweep", "--sweep",
                           [](const tb::PortMap& map) { return tb::sweep_stimulus(map.formats); }});
  // The last word keeps apart the shards of a release that had other jobs.
  inputs.fingerprint += fmt::format(" {} {} {} state", random_blocks_, sweep_, seed_);
  return inputs;
}

}  // namespace texdec::sim
