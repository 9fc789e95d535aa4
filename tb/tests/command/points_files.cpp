// Tables of points as other programs write them.
#include "golden/analysis/random.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

Words sampling_of(const Sandbox& box, const std::string& points) {
  box.write("points.csv", points);
  return {sample("dxt5.dds"), "--points", "points.csv", "-o", "out.csv"};
}

std::string colours_of(const Sandbox& box, const std::string& points,
                       const std::string& flags = "") {
  INFO(points);
  box.texdec("sample" + flags, sampling_of(box, points));
  return box.text("out.csv");
}

TEST_CASE("points may come from pandas and R and numpy") {
  const Sandbox box;
  const std::string clean = colours_of(box, "u,v,lod\n0.25,0.75,2\n0.5,0.125,0\n");
  for (const char* points :
       {// pandas: to_csv, the same after a round trip and with spaces, and to_string.
        ",u,v,lod\n0,0.25,0.75,2\n1,0.5,0.125,0\n",
        ",Unnamed: 0,u,v,lod\n0,7,0.25,0.75,2\n1,9,0.5,0.125,0\n",
        " u v lod\n9 0.25 0.75 2\n4 0.5 0.125 0\n",
        "      u      v  lod\n0  0.25  0.750    2\n1  0.50  0.125    0\n",
        // R: write.csv, write.csv2 and write.table.
        "\"\",\"u\",\"v\",\"lod\"\n\"1\",0.25,0.75,2\n\"2\",0.5,0.125,0\n",
        "\"\";\"u\";\"v\";\"lod\"\n\"1\";0,25;0,75;2\n\"2\";0,5;0,125;0\n",
        "\"u\" \"v\" \"lod\"\n\"a b\" 0.25 0.75 2\n\"9\" 0.5 0.125 0\n",
        "u,v,lod\n1,0.25,0.75,2\n2,0.5,0.125,0\n",
        // numpy.savetxt, whose header need not have the rows' separator.
        "# u v lod\n2.5e-01 7.5e-01 2.0e+00\n5.0e-01 1.25e-01 0.0e+00\n",
        "# seed 1\n# u,v,lod\n0.25 0.75 2\n0.5 0.125 0\n# the end\n",
        "% u v lod\n0.25 0.75 2\n0.5 0.125 0\n", "# u v lod\n0.25, 0.75, 2\n0.5, 0.125, 0\n",
        "#u\tv\tlod\n0.25\t0.75\t2\n0.5\t0.125\t0\n",
        // A spreadsheet with a title and notes, and two tables that were joined.
        "In u and v,,\n\nname,u,v,lod,note\n\"a, b\",.25,.75,2,\"two\nlines\"\n5\",.5,.125,0\n",
        "# has u, v, lod\nu,v,lod\n0.25,0.75,2\nu,v,lod\n0.5,0.125,0\n"}) {
    CHECK(colours_of(box, points) == clean);
  }
  CHECK_THAT(
      box.run(Sandbox::command("sample", sampling_of(box, ",u,v,lod,layer\n0,0,0,0,3\n"))).err,
      has("ignored: layer\n"));
  CHECK_THAT(
      box.run(Sandbox::command("sample", sampling_of(box, "u,v,lod\n0,5,0,1\n1,5,0,1\n"))).err,
      has("ignored: the row numbers"));
}

TEST_CASE("the order of the columns and any others among them do not change a point") {
  const Sandbox box;
  golden::Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    std::vector<Words> columns{{"u"}, {"v"}, {"dudx"}, {"dvdx"}, {"dudy"}, {"dvdy"}};
    const auto add_values = [&](Words& column) {
      while (column.size() < 5)
        column.push_back(
            fmt::format("{}", random.below(2000) / (column[0].size() > 1 ? 1e5 : 1e3)));
    };
    const auto table = [&](const std::string& separator) {
      std::string text;
      for (std::size_t row = 0; row < 5; ++row) {
        for (const Words& column : columns)
          text += column[row] + (&column == &columns.back() ? "\n" : separator);
      }
      return text;
    };
    std::ranges::for_each(columns, add_values);
    const std::string clean = colours_of(box, table(","));
    for (unsigned extra = random.below(4); extra > 0; --extra)
      add_values(columns.emplace_back(1, fmt::format("extra{}", extra)));
    for (Words& column : columns) std::swap(column, columns[random.below(columns.size())]);
    const std::string separator = std::array{",", ", ", ";", "\t", " ", "   "}[random.below(6)];
    CHECK(colours_of(box, (random.chance(50) ? "# " : "") + table(separator)) == clean);
  }
}

TEST_CASE("a row that cannot be matched to the header is refused") {
  const Sandbox box;
  for (const auto& [points, cause] :
       {std::pair{"u,v,lod\n0,5,0,1\n", "line 2: it has 4 value(s)"},
        {"u,v,lod\n0,5,0,1\n0,25,0,1\n", "line 3: the rows have a value more"},
        {"u,v,lod,,\n0,5,0,5,1\n", "line 2: it has 5 value(s)"},
        {"u v lod id\n0 0 0 1\n0 0 2\n", "line 3: it has 3 value(s)"},
        {"u v lod\n9 0 0 1\n4 0 0 2\n", "line 2: it has 4 value(s)"},
        {"# u v lod\nnan nan nan\n0 0 0\n", "line 2: u is 'nan'"},
        {"# u,v,lod\n0 x 0\n", "line 2: v is 'x'"},
        {",u,v,lod\n0,0.5,,1\n", "line 2: v is ''"},
        {"0 0 0\nu v lod\n", "line 1: '0' names no column"},
        {"id,u,v,lod,u\n", "u stands twice"},
        {"u,v,lod,note\n0,0,0,\"open\n0,0,0,\n", "line 2: a quote is not closed"}}) {
    CHECK_THAT(box.refusal("sample", sampling_of(box, points)), has(cause));
  }
}

TEST_CASE("the graphics APIs' limits of the level of detail are clamped") {
  const Sandbox box;
  const std::string points = "u,v,lod\n0.3,0.4,-5\n0.3,0.4,2.5\n0.3,0.4,100\n";
  const std::string unlimited = colours_of(box, points);
  for (const std::string limit : {"128", "1000", "3.402823466e+38", "inf"})
    CHECK(colours_of(box, points, fmt::format(" --min-lod=-{0} --max-lod {0}", limit)) ==
          unlimited);
  CHECK(colours_of(box, points, " --min-lod -1000 --max-lod 1000 --engine rtl") == unlimited);
  const Words smallest = split(colours_of(box, points, " --min-lod 1000"), '\n');
  CHECK(smallest.at(1) == split(unlimited, '\n').at(3));
  CHECK_THAT(box.refusal("sample --max-lod nan", sampling_of(box, points)), has("--max-lod"));
}

}  // namespace
}  // namespace texdec::test
