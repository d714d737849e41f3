<routes>
  <vType id="train" vClass="rail" carFollowModel="Rail" trainType="REDosto7"/>
  <vehicle id="train" type="train" depart="0">
    <route edges="line"/>
  </vehicle>
</routes>
