using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Checks the timing of a reform and its surprises, and adds to the scenario's mistakes.</summary>
internal sealed class PolicyChecker(ScenarioDraft draft, ParameterValues baseline, List<Mistake> mistakes)
{
    private const int MostSurprises = 100;

    private readonly Model model = draft.Model;

    /// <summary>The last period in which anything may change, which leaves a path as long again to settle.</summary>
    private int LastPeriod => model is ITransitionModel moving ? (int)moving.Periods.Range.High / 2 : 1;

    /// <param name="known">The settings of the reform and the surprises whose keys are known, weakest first.</param>
    /// <returns>The announcements, without whatever was refused.</returns>
    public IReadOnlyList<Announcement> Check(IReadOnlyList<(Setting Setting, BlockKey Key)> known)
    {
        List<Announcement> announcements = [];
        for (int news = 0; news <= draft.Surprises.Count; news++)
        {
            (Setting Setting, BlockKey Key)[] own = [.. known.Where(entry => entry.Setting.News == news)];
            if ((news == 0 ? 1 : PeriodOf(news, announcements[^1].Period)) is { } period)
            {
                announcements.Add(Announcement.Of(period, model,
                [
                    .. from entry in own
                       let path = entry.Setting.Path ?? (entry.Setting.Value is { } value ? PolicyPath.Of(value) : null)
                       where path is not null && IsValid(entry.Setting, entry.Key, path, period)
                       select (entry.Key, path),
                ]));
            }
        }

        return announcements;
    }

    private int? PeriodOf(int news, int earlier)
    {
        (double? period, Origin origin) = draft.Surprises[news - 1];
        string given = $"a surprise in period {Words.Exact(period ?? 0)}";
        string? problem =
            model is not ITransitionModel
                ? $"{model} compares steady states only, so nothing can come as a later surprise."
            : period is null ? null
            : news > MostSurprises ? $"a scenario may have at most {MostSurprises} surprises."
            : !double.IsInteger(period.Value) ? $"{given} must have a whole number for its period."
            : period <= 1
                ? $"{given} comes too early: the first possible one is 2. What is learnt in period 1 goes under "
                    + "[reform]."
            : period <= earlier
                ? $"{given} is out of order: it follows one in period {earlier}. List them by rising period, one for "
                    + "each."
            : period > LastPeriod ? $"{given} is beyond the limit of period {Words.Count(LastPeriod)}."
            : !draft.Settings.Any(setting => setting.News == news)
                ? $"{given} sets nothing. Add a line such as {Example} = ..."
            : null;
        mistakes.AddRange(problem is null ? [] : [new Mistake(origin, problem)]);
        return problem is null ? (int?)period : null;
    }

    private string Example => model.Parameters.FirstOrDefault(model.CanVary)?.Key ?? "key";

    private bool IsValid(Setting setting, BlockKey key, PolicyPath path, int announced)
    {
        Parameter parameter = key.Parameter;
        string? problem = path.Problem(announced);
        if (problem is null && path.LastChange(announced) > 1)
        {
            string others = Words.List(model.Parameters.Where(model.CanVary).Select(other => other.Key), "and");
            problem =
                model is not ITransitionModel
                    ? $"changes over time, but {model} compares steady states only. Give it one value."
                : !model.CanVary(parameter)
                    ? $"cannot vary over time; {(others.Length > 0 ? $"only {others}" : "nothing in this model")} "
                        + "can. Give it one value, under [reform]."
                : path.LastChange(announced) > LastPeriod
                    ? $"changes in period {Words.Count(path.LastChange(announced))}; the limit is "
                        + $"{Words.Count(LastPeriod)}."
                : null;
        }

        problem ??= (
            from country in key.Countries
            from value in path.Extremes(baseline.Find(parameter, country) ?? double.NaN)
            let rule = parameter.RuleBrokenBy(value)
            where rule is not null
            select $"{(double.IsFinite(value) ? $"reaches {Words.Exact(value)}, but " : "")}{rule}. {parameter.Advice}"
        ).FirstOrDefault();
        mistakes.AddRange(problem is null ? [] : [new Mistake(setting.Origin, $"{setting.Key} {problem}".TrimEnd())]);
        return problem is null;
    }
}
