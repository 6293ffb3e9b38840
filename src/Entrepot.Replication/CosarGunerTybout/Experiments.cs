using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Parameters;

namespace Entrepot.Replication.CosarGunerTybout;

/// <summary>The solutions behind the exhibits.</summary>
internal sealed class Experiments
{
    public const string Tolerances = "A tolerance is half of the last printed digit, plus the sum of the changes "
        + "from moving each estimated or calibrated parameter by half of its own last digit.";

    /// <summary>What the draft estimates or calibrates. Its other parameters are set, and so exact.</summary>
    private static readonly (Parameter Parameter, decimal Printed)[] Rounded =
    [
        (ReturnsToLabor, 0.785m), (Persistence, 0.814m), (ShockSd, 0.546m), (OperatingCost, 0.54m),
        (VacancyCost, 21.54m), (ExportFixedCost, 0.19m), (HomeProduction, 0.1m), (Iceberg, 1.813m), (EntryCost, 2.29m),
    ];

    private readonly Result[] nudged;

    public Experiments(Runs runs)
    {
        (string File, string[] Overrides)[] jobs =
        [
            ("calibration", []), ("printed", []), ("refitted", []),
            .. from input in Rounded
               let value = (double)input.Printed + Cell.HalfDigit(input.Printed)
               select ("printed", new[] { Runs.Set($"parameters.{input.Parameter.Key}", value) }),
        ];
        Result[] results = runs.Map(jobs, job => runs.Solve(job.File, job.Overrides));
        (Calibrated, Printed, Refitted, nudged) = (results[0], results[1], results[2], results[3..]);
    }

    /// <summary>The draft's calibration, done again.</summary>
    public Result Calibrated { get; }

    /// <summary>The draft's reform, with its parameters.</summary>
    public Result Printed { get; }

    /// <summary>The draft's reform, with parameters that meet its targets.</summary>
    public Result Refitted { get; }

    public static decimal AsPrinted(Parameter parameter) => Rounded.Single(each => each.Parameter == parameter).Printed;

    /// <summary>A printed result beside the one that the printed parameters give.</summary>
    public Cell Compare(string row, string column, decimal printed, Func<Result, double> measure) => Cell.Of(
        row, column, printed, measure(Printed), nudged.Sum(other => Math.Abs(measure(other) - measure(Printed))));
}
