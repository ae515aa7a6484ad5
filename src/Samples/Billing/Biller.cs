using System.Globalization;

namespace Billing;

/// <summary>Reaches straight for the clock, the disk, the environment and the bank.</summary>
public static class Biller
{
    private const int Attempts = 3;

    public static async Task<Invoice> BillAsync(string customer, decimal net)
    {
        var invoice = new Invoice(Guid.NewGuid(), customer, net * (1 + TaxRate()), DueDate(), IsPaid: false);
        invoice = invoice with { IsPaid = await ChargeAsync(invoice) };
        File.AppendAllText("ledger.txt", $"{invoice.Id} {(invoice.IsPaid ? "paid" : "open")}\n");
        return invoice;
    }

    private static decimal TaxRate()
    {
        var region = Environment.GetEnvironmentVariable("BILLING_REGION") ?? "home";
        return decimal.Parse(File.ReadAllText($"tax-{region}.txt"), CultureInfo.InvariantCulture);
    }

    // Thirty days on, or the Monday after that.
    private static DateTime DueDate()
    {
        var due = DateTime.Today.AddDays(30);
        return due.AddDays(due.DayOfWeek switch { DayOfWeek.Saturday => 2, DayOfWeek.Sunday => 1, _ => 0 });
    }

    private static async Task<bool> ChargeAsync(Invoice invoice)
    {
        for (var attempt = 1; attempt <= Attempts; attempt++)
        {
            try
            {
                return await PaymentGateway.Instance.ChargeAsync(invoice.Customer, invoice.Total);
            }
            catch (IOException)
            {
                await Task.Delay(TimeSpan.FromMinutes(attempt));
            }
        }

        return false;
    }
}
