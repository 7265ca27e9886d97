namespace Mortality.Estimation.LifeTables;

/// <summary>
/// The rates cannot give the life table that was asked for. The message says why, in words for the user.
/// </summary>
public sealed class LifeTableException : ArgumentException
{
    public LifeTableException() { }

    public LifeTableException(string message)
        : base(message) { }

    public LifeTableException(string message, Exception innerException)
        : base(message, innerException) { }
}
