using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>A panel cannot be read, or cannot give what was asked of it. The command exits with code 2.</summary>
public sealed class PanelException : EntrepotException
{
    internal PanelException(string message)
        : base(message)
    {
    }
}
