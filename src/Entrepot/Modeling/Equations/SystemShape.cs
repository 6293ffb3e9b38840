using Entrepot.Numerics;
using Entrepot.Numerics.Stacked;

namespace Entrepot.Modeling.Equations;

/// <summary>
/// The shape of a system, learnt by running it once: what it reads, and what it writes in which order.
/// </summary>
internal sealed class SystemShape
{
    private readonly List<Unknown> unknowns;
    private readonly List<int> leads = [];
    private readonly List<int> lags = [];
    private readonly List<int> drivers = [];
    private readonly Dictionary<string, int> places = [];

    /// <exception cref="InvalidOperationException">The model's author has miscounted the equations.</exception>
    public SystemShape(EquationSystem system, Parameter[] shocked)
    {
        (unknowns, Width, Shocked) = (system.Unknowns, system.Unknowns.Count, shocked);
        system.Run(new Period<Batch>(this, isFirst: true).Begin(isReporting: true));
        if (Equations.Count != Width || Width == 0)
        {
            throw new InvalidOperationException(
                $"{system.GetType().Name} declares {Width} unknowns and imposes {Equations.Count} equations. "
                + "It needs one equation for each unknown, and at least one.");
        }

        Links = new Links(Width, [.. leads], [.. lags]);
    }

    public int Width { get; }

    public Parameter[] Shocked { get; }

    public Links Links { get; }

    public List<Output> Equations { get; } = [];

    /// <summary>The identities, quantities and bounds.</summary>
    public List<Output> Outputs { get; } = [];

    /// <summary>Whether another system has the same unknowns and outputs.</summary>
    public bool IsSameAs(SystemShape other) => Outputs.SequenceEqual(other.Outputs)
        && Width == other.Width
        && unknowns.TrueForAll(unknown => unknown.Name == other.unknowns[unknown.Index].Name);

    public void NoteOutput(OutputKind kind, string name, Quantity? quantity, Country? country)
    {
        if (kind == OutputKind.Quantity)
        {
            places.TryAdd(quantity!.KeyFor(country!.Value), Outputs.Count);
        }

        Outputs.Add(new Output(kind, name, quantity, country));
    }

    public void NoteDriver(int index, Country country) => drivers.Add((2 * index) + (int)country);

    /// <summary>Whether the equations read a shocked parameter, given by its index, from the period.</summary>
    public bool Reads(int index, Country country) => drivers.Contains((2 * index) + (int)country);

    public void NoteLead(Unknown unknown) => Note(leads, unknown);

    public void NoteLag(Unknown unknown) => Note(lags, unknown);

    /// <summary>A quantity's place among the outputs; null if the system does not report it.</summary>
    public int? Find(Quantity quantity, Country country) =>
        places.TryGetValue(quantity.KeyFor(country), out int place) && Outputs[place].Quantity == quantity
            ? place
            : null;

    /// <summary>The outputs of one kind, each with its place.</summary>
    public List<(int Index, Output Item)> All(OutputKind kind)
    {
        List<(int, Output)> found = [];
        for (int index = 0; index < Outputs.Count; index++)
        {
            if (Outputs[index].Kind == kind)
            {
                found.Add((index, Outputs[index]));
            }
        }

        return found;
    }

    private static void Note(List<int> read, Unknown unknown)
    {
        if (!read.Contains(unknown.Index))
        {
            read.Add(unknown.Index);
        }
    }
}

/// <summary>One number that a period's equations write.</summary>
internal sealed record Output(OutputKind Kind, string Name, Quantity? Quantity, Country? Country)
{
    public Residual Residual(double value, string when) =>
        new(Country is { } one ? $"{Name} ({one.Name()})" : Name, value, when);
}

internal enum OutputKind
{
    Equation,
    Identity,
    Quantity,
    Bound,
}
