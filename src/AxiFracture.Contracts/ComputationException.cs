namespace AxiFracture.Contracts;

/// <summary>The input is valid, but no trustworthy answer could be computed from it.</summary>
/// <param name="message">What failed, and what the user can try.</param>
public sealed class ComputationException(string message) : Exception(message);
