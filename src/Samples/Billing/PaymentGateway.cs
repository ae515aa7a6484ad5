using System.Net.Sockets;

namespace Billing;

/// <summary>The bank, as old code has it: sealed, a singleton, and behind no interface.</summary>
public sealed class PaymentGateway
{
    private readonly string host = "payments.invalid";

    private PaymentGateway()
    {
    }

    public static PaymentGateway Instance { get; } = new();

    /// <summary>Returns whether the bank accepted the charge.</summary>
    public async Task<bool> ChargeAsync(string customer, decimal amount)
    {
        using var bank = new TcpClient();
        await bank.ConnectAsync(host, 7000);
        await using var writer = new StreamWriter(bank.GetStream()) { AutoFlush = true };
        await writer.WriteLineAsync(FormattableString.Invariant($"CHARGE {customer} {amount}"));
        return await new StreamReader(bank.GetStream()).ReadLineAsync() == "OK";
    }
}
