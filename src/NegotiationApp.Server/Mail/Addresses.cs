using System.Text.RegularExpressions;

namespace NegotiationApp.Server.Mail;

internal static partial class Addresses
{
    /// <summary>One bare address, so that nothing else that was typed can reach a header.</summary>
    public static Result<string> Parse(string? typed) =>
        typed?.Trim() is { Length: <= 254 } address
            && Shape().IsMatch(address)
            && MimeKit.MailboxAddress.TryParse(address, out _)
            ? address.ToLowerInvariant()
            : Refusal.Invalid(RefusalCode.BadAddress);

    /// <summary>The same for "a.b+x@" as for "ab@", and too short to tell an address by.</summary>
    public static string TallyKey(string address) => LinkSecrets.Hash(Decoration().Replace(address, ""))[..6];

    // RFC 5322's dot-atom, with RFC 6531's letters of any script.
    [GeneratedRegex("""
        \A [\p{L}\p{M}\p{N}!\#$%&'*+/=?^_`{|}~-]+ ( \. [\p{L}\p{M}\p{N}!\#$%&'*+/=?^_`{|}~-]+ )*
        @ ( [\p{L}\p{N}] ([\p{L}\p{M}\p{N}-]{0,61} [\p{L}\p{M}\p{N}])? \. )+ \p{L} [\p{L}\p{M}\p{N}-]{1,62} \z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();

    [GeneratedRegex(@"\+[^@]*(?=@)|\.(?=.*@)")]
    private static partial Regex Decoration();
}
