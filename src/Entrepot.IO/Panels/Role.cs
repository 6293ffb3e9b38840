namespace Entrepot.IO.Panels;

/// <summary>What a column holds. Readers index their columns by it.</summary>
internal enum Role
{
    Id,
    Year,
    Revenue,
    Employment,
    Exports,
}
