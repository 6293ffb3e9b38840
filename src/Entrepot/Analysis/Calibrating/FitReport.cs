using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Calibrating;

/// <summary>What is known about a fit: its misses, its sensitivity, and standard errors by the delta method.</summary>
internal sealed class FitReport
{
    private const double BadMiss = 0.01;
    private const double BadErrors = 2;

    private readonly CalibrationRequest request;
    private readonly Trial fit;
    private readonly (Trial Low, Trial High)[] neighbours;

    /// <summary>d parameter / d target.</summary>
    private readonly SmallMatrix sensitivity;

    /// <exception cref="CalibrationException">The targets do not determine the parameters.</exception>
    public FitReport(FitProblem problem, Trial fit)
    {
        (request, this.fit) = (problem.Request, fit);
        neighbours = problem.Neighbours(fit, onBothSides: true, fit.Result.Scenario.Model.SlopeStep);
        SmallMatrix slopes = problem.Slopes(neighbours);
        Diagnosis.ThrowIfUndetermined(problem, slopes);
        SmallMatrix inverse = (slopes.Transposed() * slopes).Solve(slopes.Transposed());
        sensitivity = new SmallMatrix(inverse.Rows, inverse.Columns, (row, column) =>
        {
            (double low, double high) = (neighbours[row].Low.Values[row], neighbours[row].High.Values[row]);
            double stretch =
                (high - low) / (problem.RangeOf(row).Coordinate(high) - problem.RangeOf(row).Coordinate(low));
            return stretch * inverse[row, column] / problem.Scales[column];
        });
    }

    public Result AddTo(Result result)
    {
        IReadOnlyDictionary<string, double> numbers = result.Numbers();
        OrderedDictionary<string, TargetFit> targets = new(request.Targets.Select(target =>
            KeyValuePair.Create(target.Key, new TargetFit(target.Value, numbers[target.Path], target.StandardError))));
        OrderedDictionary<string, IReadOnlyDictionary<string, double>> slopes = new(
            request.Parameters.Select(
                (key, row) =>
                    KeyValuePair.Create<string, IReadOnlyDictionary<string, double>>(
                        key.Name,
                        new OrderedDictionary<string, double>(
                            request.Targets.Select(
                                (target, column) => KeyValuePair.Create(target.Key, sensitivity[row, column]))))));
        OrderedDictionary<string, double>? errors = request.HasSamplingError ? new(StandardErrors()) : null;
        if (errors?.Values.All(double.IsFinite) == false)
        {
            throw new CalibrationException(
                "The standard errors are too large to compute. Check the targets' covariance.");
        }

        return result.With(
            new Calibration(targets, slopes),
            errors,
            warnings: [.. request.Warnings, .. Misses(targets)],
            notes: [.. Notes(result.Scenario)],
            tables: [.. Tables(targets, errors)]);
    }

    private IEnumerable<KeyValuePair<string, double>> StandardErrors()
    {
        SmallMatrix targets = new(request.Targets.Count, request.Targets.Count, request.Covariance);
        SmallMatrix covariance = sensitivity * targets * sensitivity.Transposed();
        double Error(SmallMatrix slopes) => Math.Sqrt(Math.Max(0, (slopes * covariance * slopes.Transposed())[0, 0]));

        foreach ((int index, BlockKey key) in request.Parameters.Index())
        {
            foreach (Country country in key.Parameter.IsPerCountry ? key.Countries : [Country.Home])
            {
                yield return new(
                    $"parameters.{CountryNames.ResultKey(key.Parameter.Key, country)}",
                    Math.Sqrt(Math.Max(0, covariance[index, index])));
            }
        }

        (IReadOnlyDictionary<string, double> Low, IReadOnlyDictionary<string, double> High)[] sides =
            [.. neighbours.Select(pair => (pair.Low.Result.Numbers(), pair.High.Result.Numbers()))];
        bool HasSlopes(string path) => sides.All(side => side.Low.ContainsKey(path) && side.High.ContainsKey(path));
        foreach (string path in fit.Result.Numbers().Keys.Where(HasSlopes))
        {
            yield return new(
                path,
                Error(
                    new SmallMatrix(1, sides.Length, (_, index) =>
                        (sides[index].High[path] - sides[index].Low[path])
                        / (neighbours[index].High.Values[index] - neighbours[index].Low.Values[index]))));
        }
    }

    private IEnumerable<string> Misses(IReadOnlyDictionary<string, TargetFit> targets)
    {
        string[] misses =
        [
            .. from entry in targets
            let miss = Math.Abs(entry.Value.Model - entry.Value.Target)
            let scale = entry.Value.Target == 0 ? 1 : Math.Abs(entry.Value.Target)
            where miss > Math.Max(request.Tolerance * scale, BadErrors * entry.Value.StandardError ?? BadMiss * scale)
            select $"{entry.Key} is {Words.Rounded(entry.Value.Model)} for a target of "
                + $"{Words.Rounded(entry.Value.Target)}",
        ];
        return misses.Length == 0
            ? []
            :
            [
                $"The model cannot meet all of its targets, and the best fit is poor: {Words.List(misses, "and")}. "
                + "Fit more parameters, or drop a target.",
            ];
    }

    private IEnumerable<string> Notes(Scenario scenario)
    {
        bool IsBorrowed(Parameter parameter, Country country) =>
            scenario.Baseline.Find(parameter, country) is { } value
            && value == scenario.Preset.Values.Find(parameter, country)
            && !request.Parameters.Any(key => key.Parameter == parameter && (key.Country ?? country) == country);

        IEnumerable<string> borrowed =
            from parameter in scenario.Model.Parameters
            let countries = CountryNames.Both.Where(country => IsBorrowed(parameter, country)).ToArray()
            where countries.Length > 0
            select CountryNames.InputKey(parameter.Key, countries is [var one] ? one : null);
        return request.HasSamplingError
            ? ["Standard errors cover sampling error in the targets only. They take the model as true, and these "
                + $"parameters as known, though they come from the preset {scenario.Preset.Name}: "
                + $"{Words.List(borrowed.DefaultIfEmpty("none"), "and")}."]
            : [];
    }

    private IEnumerable<ResultTable> Tables(
        IReadOnlyDictionary<string, TargetFit> targets, OrderedDictionary<string, double>? errors)
    {
        yield return new ResultTable(
            "calibration",
            ["quantity"],
            ["target", "model", "standard_error", .. request.Parameters.Select(key => $"sensitivity_{key.Name}")],
            targets.Select(
                (entry, column) =>
                    new TableRow(
                        [entry.Key],
                        [
                            entry.Value.Target,
                            entry.Value.Model,
                            entry.Value.StandardError,
                            .. request.Parameters.Select((_, row) => sensitivity[row, column]),
                        ])));
        if (errors is not null)
        {
            yield return new ResultTable(
                "standard_errors",
                ["quantity"],
                ["standard_error"],
                errors.Select(entry => new TableRow([entry.Key], entry.Value)));
        }
    }
}
