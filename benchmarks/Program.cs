using System.Globalization;
using BenchmarkDotNet.Running;
using ResultGen.Benchmarks.Builds;
using ResultGen.Benchmarks.Endurance;
using ResultGen.Benchmarks.Requests;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

return args switch
{
    [] => RunBenchmarks(["--filter", "*"]),
    [['-', ..], ..] => RunBenchmarks(args),
    ["paired"] => await PairedRatios.MeasureAll(),
    ["paired", var name] => PairedRatios.Measure(name),
    ["throughput"] => await Throughput.Measure(),
    ["build"] => await BuildCost.Measure(),
    ["start-up"] => await StartUp.Measure(),
    ["memory"] => await FlatMemory.Check(),
    ["load"] => await SampleLoad.Check(TimeSpan.FromMinutes(3)),
    _ => Usage(),
};

static int RunBenchmarks(string[] options) =>
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(options).Any(summary => summary.Reports.Any(report => !report.Success))
        ? 1
        : 0;

static int Usage()
{
    Console.Error.WriteLine("Give no argument or BenchmarkDotNet's options, or one of: paired, throughput, build, start-up, memory, load.");
    return 2;
}
