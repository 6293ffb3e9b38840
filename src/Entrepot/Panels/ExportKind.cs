namespace Entrepot.Panels;

/// <summary>What a panel knows about exports.</summary>
internal enum ExportKind
{
    None,

    /// <summary>Whether a plant exports.</summary>
    Flag,

    /// <summary>How much it exports.</summary>
    Value,
}
