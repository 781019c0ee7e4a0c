<body><collection><item type="string">C:\dir \u12 \uD83D</item></collection></body>
