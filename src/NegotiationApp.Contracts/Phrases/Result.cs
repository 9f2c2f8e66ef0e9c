using System.Diagnostics.CodeAnalysis;

namespace NegotiationApp.Contracts.Phrases;

/// <summary>A value, or the reason why there is none.</summary>
internal readonly record struct Result<T>(T? Value, Refusal? Refusal)
{
    [MemberNotNullWhen(true, nameof(Refusal))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool Refused => Refusal is not null;

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Refusal refusal) => new(default, refusal);

    public Result<TNext> Map<TNext>(Func<T, TNext> map) => Refused ? Refusal : map(Value);

    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next) => Refused ? Refusal : next(Value);
}
